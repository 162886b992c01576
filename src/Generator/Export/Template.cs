using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Generator.Export;

/// <summary>
/// Fills the files in the folder Templates. <c>{{Name}}</c> is a property of the model. What stands between
/// <c>{{#Name}}</c> and <c>{{/Name}}</c> is written if that property is true, or once for each of its items, whose
/// properties then come first.
/// </summary>
internal static class Template
{
    private static readonly Regex TagOnItsOwnLine = new(@"^ *(\{\{[#/]\w+\}\})\n", RegexOptions.Multiline);
    private static readonly Regex Tag = new(@"\{\{#(\w+)\}\}(.*?)\{\{/\1\}\}|\{\{(\w+)\}\}", RegexOptions.Singleline);

    public static string Fill(string extension, object model)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream("module." + extension));
        return Fill(TagOnItsOwnLine.Replace(reader.ReadToEnd().Replace("\r", ""), "$1"), scopes: [model]);
    }

    private static string Fill(string text, object[] scopes) => Tag.Replace(text, tag =>
        {
            string name = tag.Groups[1].Value + tag.Groups[3].Value;
            string inner = tag.Groups[2].Value;
            object owner = scopes.First(scope => scope.GetType().GetProperty(name) is not null);
            return owner.GetType().GetProperty(name).GetValue(owner) switch
            {
                string value => value,
                bool holds => holds ? Fill(inner, scopes) : "",
                IEnumerable items => string.Concat(items.Cast<object>().Select(item => Fill(inner, [item, .. scopes]))),
                var number => Convert.ToString(number, CultureInfo.InvariantCulture),
            };
        });
}
