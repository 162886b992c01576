// Types random slips into other programs, and counts what proofread and diagnose make of them.
// The misses go to standard error.
using System.Globalization;
using GasStandards.Campaign;

if (
    args
    is not [var task and ("proofread" or "formulas" or "1" or "2" or "3"), var countText, var seedText, .. var methods]
)
{
    Console.Error.WriteLine(
        "Arguments: proofread, formulas, or how many slips to diagnose at once (1 to 3); COUNT; SEED; METHOD ..."
    );
    return 2;
}

int count = int.Parse(countText, CultureInfo.InvariantCulture);
int seed = int.Parse(seedText, CultureInfo.InvariantCulture);
Console.WriteLine(
    task switch
    {
        "proofread" => ProofreadCampaign.Headings,
        "formulas" => FormulaCampaign.Headings,
        _ => DiagnosisCampaign.Headings,
    }
);
foreach (string method in methods)
{
    var random = new Random(seed);
    Console.WriteLine(
        task switch
        {
            "proofread" => new ProofreadCampaign(method, random).Run(count),
            "formulas" => new FormulaCampaign(method, random).Run(count),
            _ => new DiagnosisCampaign(method, int.Parse(task, CultureInfo.InvariantCulture), random).Run(count),
        }
    );
}

return 0;
