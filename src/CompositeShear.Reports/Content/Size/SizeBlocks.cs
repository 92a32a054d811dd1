using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The answer of a sizing: the value, what controls it, and where each rule set passes.</summary>
internal static class SizeBlocks
{
    /// <summary>"t = 0.8127 in", exactly as it was checked.</summary>
    public static string Answer(SizeResult size) => $"{size.Varied.Ranges[0].Name} = {Unit.Prettify(size.Typed!)}";

    /// <summary>The verdict, and the warnings about the search.</summary>
    public static List<Block> Conclusion(SizeResult size) =>
        [size.Chosen is { } window ? Found(size, window) : NotFound(size), .. SizeWarnings.Of(size)];

    /// <summary>The values that pass each check.</summary>
    public static List<Block> PassingValues(SizeResult size)
    {
        var range = size.Varied.Ranges[0];
        return
        [
            new Heading(1, $"Values of {range.Named()} that pass"),
            new Table(
                [new("Provision"), new($"Passing values of {range.Name}")],
                [.. size.Varied.RuleSets.Zip(size.WindowsByRule, Row)]
            ),
            new Paragraph(Prose.Muted($"Values {Searched(size)} were searched.")),
        ];

        TableRow Row(RuleSet ruleSet, IReadOnlyList<SizeWindow> windows)
        {
            var values =
                size.NeverRequired.Contains(ruleSet) ? "check not required"
                : windows.Count == 0 ? "none"
                : Spelling.List(windows.Select(window => window.Describe(size.Varied.Units)));
            var controls = size.Value is not null && size.Controls.Any(control => control.RuleSet == ruleSet);
            return new TableRow([size.Varied.NameOf(ruleSet), values], controls);
        }
    }

    public static Figure Chart(SizeResult size) =>
        new(
            new CurveCharts(size.Curves()).Utilization(
                size.Value is { } value ? [new VerticalGuide(value.In(size.Varied.Units), Answer(size))] : []
            ),
            $"Utilization against {size.Varied.Ranges[0].Named()}. A dashed curve is outside the scope of its provision, and does not count as a pass."
        );

    private static string Searched(SizeResult size)
    {
        var range = size.Varied.Ranges[0];
        var units = size.Varied.Units;
        return new SizeWindow(range.Tidy(range.Low, units), range.Tidy(range.High, units)).Describe(units);
    }

    private static Verdict NotFound(SizeResult size)
    {
        var range = size.Varied.Ranges[0];
        var value = size.Windows.Count > 0 ? "rounded value" : "value";
        return new Verdict(
            Tone.Fail,
            $"No value of {range.Name} passes",
            [$"No {value} of {range.Named()} {Searched(size)} passes every check.", .. Controls(size, "", "")]
        );
    }

    private static Verdict Found(SizeResult size, SizeWindow window)
    {
        var range = size.Varied.Ranges[0];
        var steps = size.Step is null ? "" : $", in steps of {size.Step},";
        var cases = size.Varied.Member.Loads.Count > 1 ? " under every load case" : "";
        var at = range.IsWhole ? "" : $" at {range.Name} = {RoundedUp(window.From, size)}";
        List<Prose> lines =
        [
            size.Controls.Count == 0
                ? $"This is the lowest value of {range.Named()} that was searched, and it passes every check{cases}."
                : $"This is the minimum value of {range.Named()}{steps} that passes every check{cases}.",
            .. Controls(size, "Controlled by ", at),
        ];
        var byResearch = size.Check!.Governing.Values.Any(governing => governing.Result.RuleSet.Kind != RuleKind.Code);
        if (byResearch)
        {
            lines.Add("The result relies on a research equation, so it is not a code check.");
        }

        var answer = size.Source is { } source ? BesideSource(size, source) : Answer(size);
        return new Verdict(size.Warnings.Count == 0 && !byResearch ? Tone.Pass : Tone.Warning, answer, lines);
    }

    /// <summary>"Design wall thickness t = 1 in; nominal wall thickness t_nominal = 1.125 in".</summary>
    private static string BesideSource(SizeResult size, SourceSize source) =>
        $"{size.Varied.Ranges[0].Input.Title} {Answer(size)}; {source.Answer}".TrimStart();

    private static IEnumerable<Prose> Controls(SizeResult size, string before, string after) =>
        size
            .Controls.GroupBy(control => control.Reason, control => size.Varied.NameOf(control.RuleSet))
            .Select(same => (Prose)before + Prose.Strong(Spelling.List(same)) + $"{after}. {same.Key}");

    /// <summary>The exact minimum to the usual figures. It is rounded up so that it passes, but never to above the answer.</summary>
    private static string RoundedUp(Quantity minimum, SizeResult size)
    {
        var units = size.Varied.Units;
        var exact = Figures.Round(minimum.In(units), Variation.ExactFigures);
        var rounded = Figures.Round(exact, Figures.Usual);
        if (rounded < exact)
        {
            rounded += Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(exact))) + 1 - Figures.Usual);
        }

        return rounded < size.Value!.Value.In(units)
            ? (minimum with { Value = rounded * Unit.For(minimum.Dimension, units).Factor }).ToString(
                units,
                Figures.Most
            )
            : Unit.Prettify(size.Typed!);
    }
}
