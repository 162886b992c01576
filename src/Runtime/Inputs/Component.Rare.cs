namespace GasStandards;

// The components that only ISO 6976 lists. An analysis keeps them apart, so that they cost the other methods nothing.
public sealed partial class Component
{
    internal const int FirstRareSlot = 64;
    internal const int RareCount = 33;

    /// <summary>2-Methylpentane, C₆H₁₄.</summary>
    public static Component Methylpentane2 { get; } = new(FirstRareSlot + 0, "methylpentane_2");

    /// <summary>3-Methylpentane, C₆H₁₄.</summary>
    public static Component Methylpentane3 { get; } = new(FirstRareSlot + 1, "methylpentane_3");

    /// <summary>2,2-Dimethylbutane, C₆H₁₄.</summary>
    public static Component Dimethylbutane22 { get; } = new(FirstRareSlot + 2, "dimethylbutane_2_2");

    /// <summary>2,3-Dimethylbutane, C₆H₁₄.</summary>
    public static Component Dimethylbutane23 { get; } = new(FirstRareSlot + 3, "dimethylbutane_2_3");

    /// <summary>1-Butene, C₄H₈.</summary>
    public static Component Butene1 { get; } = new(FirstRareSlot + 4, "butene_1");

    /// <summary>cis-2-Butene, C₄H₈.</summary>
    public static Component Cis2Butene { get; } = new(FirstRareSlot + 5, "cis_2_butene");

    /// <summary>trans-2-Butene, C₄H₈.</summary>
    public static Component Trans2Butene { get; } = new(FirstRareSlot + 6, "trans_2_butene");

    /// <summary>Isobutylene, C₄H₈.</summary>
    public static Component Isobutylene { get; } = new(FirstRareSlot + 7, "isobutylene");

    /// <summary>1-Pentene, C₅H₁₀.</summary>
    public static Component Pentene1 { get; } = new(FirstRareSlot + 8, "pentene_1");

    /// <summary>Propadiene, C₃H₄.</summary>
    public static Component Propadiene { get; } = new(FirstRareSlot + 9, "propadiene");

    /// <summary>1,2-Butadiene, C₄H₆.</summary>
    public static Component Butadiene12 { get; } = new(FirstRareSlot + 10, "butadiene_1_2");

    /// <summary>1,3-Butadiene, C₄H₆.</summary>
    public static Component Butadiene13 { get; } = new(FirstRareSlot + 11, "butadiene_1_3");

    /// <summary>Cyclopentane, C₅H₁₀.</summary>
    public static Component Cyclopentane { get; } = new(FirstRareSlot + 12, "cyclopentane");

    /// <summary>Methylcyclopentane, C₆H₁₂.</summary>
    public static Component Methylcyclopentane { get; } = new(FirstRareSlot + 13, "methylcyclopentane");

    /// <summary>Ethylcyclopentane, C₇H₁₄.</summary>
    public static Component Ethylcyclopentane { get; } = new(FirstRareSlot + 14, "ethylcyclopentane");

    /// <summary>Cyclohexane, C₆H₁₂.</summary>
    public static Component Cyclohexane { get; } = new(FirstRareSlot + 15, "cyclohexane");

    /// <summary>Methylcyclohexane, C₇H₁₄.</summary>
    public static Component Methylcyclohexane { get; } = new(FirstRareSlot + 16, "methylcyclohexane");

    /// <summary>Ethylcyclohexane, C₈H₁₆.</summary>
    public static Component Ethylcyclohexane { get; } = new(FirstRareSlot + 17, "ethylcyclohexane");

    /// <summary>Ethylbenzene, C₈H₁₀.</summary>
    public static Component Ethylbenzene { get; } = new(FirstRareSlot + 18, "ethylbenzene");

    /// <summary>o-Xylene, C₈H₁₀.</summary>
    public static Component OXylene { get; } = new(FirstRareSlot + 19, "o_xylene");

    /// <summary>Methanol, CH₃OH.</summary>
    public static Component Methanol { get; } = new(FirstRareSlot + 20, "methanol");

    /// <summary>Methanethiol, CH₃SH.</summary>
    public static Component Methanethiol { get; } = new(FirstRareSlot + 21, "methanethiol");

    /// <summary>Ammonia, NH₃.</summary>
    public static Component Ammonia { get; } = new(FirstRareSlot + 22, "ammonia");

    /// <summary>Hydrogen cyanide, HCN.</summary>
    public static Component HydrogenCyanide { get; } = new(FirstRareSlot + 23, "hydrogen_cyanide");

    /// <summary>Carbonyl sulfide, COS.</summary>
    public static Component CarbonylSulfide { get; } = new(FirstRareSlot + 24, "carbonyl_sulfide");

    /// <summary>Carbon disulfide, CS₂.</summary>
    public static Component CarbonDisulfide { get; } = new(FirstRareSlot + 25, "carbon_disulfide");

    /// <summary>Neon, Ne.</summary>
    public static Component Neon { get; } = new(FirstRareSlot + 26, "neon");

    /// <summary>Sulfur dioxide, SO₂.</summary>
    public static Component SulfurDioxide { get; } = new(FirstRareSlot + 27, "sulfur_dioxide");

    /// <summary>n-Undecane, C₁₁H₂₄.</summary>
    public static Component NUndecane { get; } = new(FirstRareSlot + 28, "n_undecane");

    /// <summary>n-Dodecane, C₁₂H₂₆.</summary>
    public static Component NDodecane { get; } = new(FirstRareSlot + 29, "n_dodecane");

    /// <summary>n-Tridecane, C₁₃H₂₈.</summary>
    public static Component NTridecane { get; } = new(FirstRareSlot + 30, "n_tridecane");

    /// <summary>n-Tetradecane, C₁₄H₃₀.</summary>
    public static Component NTetradecane { get; } = new(FirstRareSlot + 31, "n_tetradecane");

    /// <summary>n-Pentadecane, C₁₅H₃₂.</summary>
    public static Component NPentadecane { get; } = new(FirstRareSlot + 32, "n_pentadecane");

    /// <summary>The components that only ISO 6976 takes, in the order of its tables.</summary>
    public static IReadOnlyList<Component> Rare { get; } =
    [
        Methylpentane2,
        Methylpentane3,
        Dimethylbutane22,
        Dimethylbutane23,
        Butene1,
        Cis2Butene,
        Trans2Butene,
        Isobutylene,
        Pentene1,
        Propadiene,
        Butadiene12,
        Butadiene13,
        Cyclopentane,
        Methylcyclopentane,
        Ethylcyclopentane,
        Cyclohexane,
        Methylcyclohexane,
        Ethylcyclohexane,
        Ethylbenzene,
        OXylene,
        Methanol,
        Methanethiol,
        Ammonia,
        HydrogenCyanide,
        CarbonylSulfide,
        CarbonDisulfide,
        Neon,
        SulfurDioxide,
        NUndecane,
        NDodecane,
        NTridecane,
        NTetradecane,
        NPentadecane,
    ];
}
