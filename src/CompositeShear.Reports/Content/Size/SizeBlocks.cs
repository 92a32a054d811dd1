using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The answer of a sizing: the value, what controls it, and where each rule set passes.</summary>
internal static class SizeBlocks
{
    /// <summary>"t = 0.8127 in", exactly as it was checked.</summary>
    public static string Answer(SizeResult size) => $"{size.Varied.Ranges[0].Name} = {Unit.Prettify(size.Typed!)}";

    public static List<Block> Of(SizeResult size)
    {
        var range = size.Varied.Ranges[0];
        var units = size.Varied.Units;
        var searched = new SizeWindow(range.Tidy(range.Low, units), range.Tidy(range.High, units)).Describe(units);
        var controls = size
            .Controls.GroupBy(control => control.Reason, control => size.Varied.NameOf(control.RuleSet))
            .Select(same =>
                (Prose)(size.Value is null ? "" : "Controlled by ")
                + Prose.Strong(string.Join(", ", same))
                + $". {same.Key}"
            )
            .ToList();
        var byResearch =
            size.Check?.Governing.Values.Any(governing => governing.Result.RuleSet.Kind != RuleKind.Code) == true;
        var verdict = size.Chosen is not { } window
            ? new Verdict(
                Tone.Fail,
                $"No value of {range.Name} passes",
                [$"No {(size.Windows.Count > 0 ? "rounded " : "")}value {searched} passes every rule set.", .. controls]
            )
            : new Verdict(
                size.Warnings.Count == 0 && !byResearch ? Tone.Pass : Tone.Warning,
                size.Source is { } source ? BesideSource(size, source) : Answer(size),
                controls.Count == 0
                    ? [$"The lowest value of the search, {searched}, already passes."]
                    : [Least(size, window), .. controls]
            );
        return
        [
            verdict,
            .. Callout.IfAny(Tone.Warning, "Take care", size.Warnings),
            new Table(
                [new("Rule set"), new($"Values of {range.Name} that pass, searched {searched}")],
                [.. size.Varied.RuleSets.Zip(size.WindowsByRule, (ruleSet, windows) => new TableRow(
                            [
                                size.Varied.NameOf(ruleSet),
                                size.NeverRequired.Contains(ruleSet) ? "not required"
                                : windows.Count == 0 ? "none"
                                : Spelling.List(windows.Select(each => each.Describe(units))),
                            ],
                            size.Value is not null && size.Controls.Any(control => control.RuleSet == ruleSet)
                        ))]
            ),
        ];
    }

    public static Figure Chart(SizeResult size) =>
        new(
            new CurveCharts(size.Curves()).Utilization(
                size.Value is { } value ? [new VerticalGuide(value.In(size.Varied.Units), Answer(size))] : []
            ),
            $"Utilization against {size.Varied.Ranges[0].Name}. A curve is dashed where out of scope, and there it gives no pass."
        );

    /// <summary>"Design wall thickness t = 1 in; nominal wall thickness t_nominal = 1.125 in".</summary>
    private static string BesideSource(SizeResult size, SourceSize source) =>
        $"{size.Varied.Ranges[0].Input.Title} {Answer(size)}; {source.Answer}".TrimStart();

    private static string Least(SizeResult size, SizeWindow window) =>
        $"This is the least {size.Varied.Ranges[0].Name} that passes every rule set{(size.Varied.Member.Loads.Count > 1 ? " under every load case" : "")}{(size.Step is null ? "" : $" in steps of {size.Step}")}"
        + (
            Arithmetic.Equal(window.From.Value, size.Value!.Value.Value) == 1 || size.Varied.Ranges[0].IsWhole
                ? "."
                : $", rounded up from {window.From.ToString(size.Varied.Units, 7)}."
        );
}
