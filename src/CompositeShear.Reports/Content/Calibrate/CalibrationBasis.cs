using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What every factor of a calibration rests on: the method, the target and the statistics.</summary>
internal static class CalibrationBasis
{
    public static List<Block> Of(Calibration calibration)
    {
        var statistics = calibration.Statistics;
        var method = calibration.Method;
        var used = statistics.UsedBy(method);
        var sources = used.GroupBy(variable => variable.Source, variable => variable.Name);
        return
        [
            new Heading(1, "Method and statistics"),
            new Paragraph(
                "The reliability index β measures the safety of a member whose design strength exactly equals its factored load. "
                    + "A β of 2.5 corresponds to a probability of failure of about 1 in 160, and 3.5 to about 1 in 4,300. These probabilities are notional, and serve only to compare provisions."
            ),
            new Paragraph(Prose.Strong($"{Wording.Capital(method.Name)}: ") + method.Source),
            new Paragraph(Prose.Strong("Target: ") + Target(calibration.Target)),
            Table(statistics, method),
            new Bullets([
                .. sources.Select(same =>
                    Prose.Strong($"{Wording.Capital(Spelling.List(same).ToLowerInvariant())}: ") + same.Key.Citation
                ),
                "The specimens are calculated with their measured material strengths, so material bias enters only through this table.",
                .. statistics.Notes,
            ]),
        ];
    }

    /// <summary>"1.25 × dead load + 1.75 × live load, in the proportion 2 : 1".</summary>
    public static string Combination(DesignStatistics statistics)
    {
        var shares = string.Join(" : ", statistics.Loads.Select(load => Figures.Write(load.Nominal)));
        return statistics.Loads.Count == 1
            ? statistics.Combination
            : $"{statistics.Combination} in the proportion {shares}";
    }

    /// <summary>The name of a method, spelled out if it is an abbreviation.</summary>
    public static string FullName(ReliabilityMethod method) =>
        method is FormMethod ? $"the first-order reliability method ({method.Name})" : method.Name;

    public static Paragraph Identity(DesignStatistics statistics) =>
        new(
            (Prose)
                $"Statistics: {Spelling.InSentence(statistics.Title).TrimEnd('.')} ({statistics.Name}, {(statistics.IsBuiltIn ? "built in" : "from the user's file")}). SHA-256 "
                + Prose.Code(statistics.Sha256)
                + "."
        );

    private static string Target(ReliabilityTarget target)
    {
        if (target.Index is not { } index)
        {
            return $"the β that {target.Match!.ShortTitle} achieves with its own factors, on the tests within the scope of both provisions.";
        }

        var source = index.Source is { } known
            ? $". {known.Citation} Provenance: {known.Provenance.Word()}."
            : ", as chosen for this calibration.";
        return $"β = {Figures.Write(index.Beta)}{source}";
    }

    private static Table Table(DesignStatistics statistics, ReliabilityMethod method)
    {
        static TableRow Row(
            BiasAndCov variable,
            Prose symbols,
            string nominal = Wording.Absent,
            string factor = Wording.Absent
        ) =>
            new([
                variable.Name,
                symbols,
                nominal,
                factor,
                Figures.Write(variable.Bias),
                Figures.Write(variable.Cov),
                variable.Source.Provenance.Word(),
            ]);
        static Prose Symbols(params string[] symbols) => Typesetter.Join(symbols.Select(SymbolSetter.Set), ",");
        var loads = statistics.Loads.Select(
            (load, index) =>
                Row(
                    load.Variable,
                    Symbols($"Q_{index + 1}", $"γ_{index + 1}", $"λ_{index + 1}", $"V_{index + 1}"),
                    Figures.Write(load.Nominal),
                    Figures.Write(load.Factor)
                )
        );
        return new Table(
            [
                new("Variable"),
                new("Symbols"),
                new("Nominal", true),
                new("Load factor", true),
                new("Bias", true),
                new("COV", true),
                new("Provenance"),
            ],
            [
                Row(statistics.Material, Symbols("M_m", "V_M")),
                Row(statistics.Fabrication, Symbols("F_m", "V_F")),
                .. method.UsesLoads ? loads : [],
            ]
        )
        {
            Caption = $"{statistics.Title}. Bias is the mean value divided by the nominal value",
        };
    }
}
