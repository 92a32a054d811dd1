using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A commented member file that works as it is: the kind's sample, and every other input commented out.</summary>
internal static class MemberTemplate
{
    private const int CommentColumn = 30;

    /// <summary>So that 29000 ksi and 200000 MPa stand for each other.</summary>
    private const int ConvertedFigures = 3;

    public static string Write(RuleLibrary library, MemberKind kind, UnitSystem? units)
    {
        var sample = kind.Sample();
        var given = sample.Inputs;
        var ruleSets = library.For(kind.Name);
        var rules = (sample.Rules.Count > 0 ? sample.Rules : null)
            ??
            [
                .. ruleSets
                    .Where(ruleSet => ruleSet.Family == ruleSets[0].Family)
                    .TakeLast(1)
                    .Select(ruleSet => ruleSet.Id),
            ];
        var system = units ?? sample.ReportUnits;
        var own = kind.Bound.Definitions.OfType<InputDefinition>().ToList();
        var added = ruleSets
            .SelectMany(ruleSet =>
                ruleSet.Bind(kind.Name).Inputs.Select(item => (Input: (InputDefinition)item.Definition, ruleSet.Family))
            )
            .Where(use => !own.Exists(input => input.Id == use.Input.Id))
            .GroupBy(use => use.Input.Id)
            .ToList();
        var all = own.Concat(added.Select(uses => uses.First().Input)).ToList();
        bool IsOpen(InputDefinition input) =>
            input.Id != DesignMethod.Input
            && input.GivenBy != GivenBy.Stations
            && given.All(entry => entry.Name != input.Id);
        string[] lines =
        [
            $"# {SafeText.Clean(kind.Title)}. Change the values, then run: cshear check THIS-FILE --out report.html",
            $"format: {Fields.NewestFormat}",
            "title: New member",
            "# project: {name: , number: , revision: , date: , prepared_by: , checked_by: , firm: }",
            Line("# assumptions: [First, Second]", "your own words, printed on the first page; so is 'notes'"),
            $"member: {kind.Name}",
            Line($"rules: [{string.Join(", ", rules)}]", $"see: cshear rules list --member {kind.Name}"),
            .. WholeCodes(library, kind),
            Line($"# units: {system.Word()}", "of the report, si or us; default: those of the inputs"),
            Line("# method: lrfd", "or asd, where the code has it"),
            "inputs:",
            .. given.SelectMany(entry => Given(entry, all.Find(input => input.Id == entry.Name), units)),
            .. own.Exists(IsOpen)
                ? ["", "  # Other inputs. A rule set asks only for those that it uses."]
                : Array.Empty<string>(),
            .. own.Where(IsOpen).Select(input => Line($"  # {input.Id}:", InputWords.About(input, system))),
            .. added.Exists(uses => IsOpen(uses.First().Input))
                ? ["", "  # Inputs of single rule sets. See: cshear rules show ID"]
                : Array.Empty<string>(),
            .. added
                .Where(uses => IsOpen(uses.First().Input))
                .Select(uses =>
                    Line(
                        $"  # {uses.Key}:",
                        InputWords.About(uses.First().Input, system)
                            + (
                                uses.Select(use => use.Family).Distinct().ToList() is { Count: <= 2 } families
                                    ? $"; for {Spelling.List(families)}"
                                    : ""
                            )
                    )
                ),
            .. LoadCases(own, system),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string[] WholeCodes(RuleLibrary library, MemberKind kind)
    {
        var all = new ProblemList().Try(default, () => library.Codes) ?? [];
        var codes = all.Where(code => code.RuleSets.Count(ruleSet => ruleSet.AppliesTo.Contains(kind.Name)) > 1)
            .ToList();
        var ids = Spelling.List(codes.Select(code => code.Id), "or");
        return codes.Count == 0 ? [] : [$"# To check the whole member, name a code in 'rules' instead: {ids}"];
    }

    /// <summary>An example with the kind's first forces and moments.</summary>
    private static string[] LoadCases(List<InputDefinition> inputs, UnitSystem units)
    {
        const int MostLoads = 3;
        var loads = inputs
            .Where(input => input.IsLoad)
            .Take(MostLoads)
            .Select(input => $"{input.Id}: 100 {Unit.For(input.Type.Dimension, units).Text}")
            .ToList();
        return loads.Count == 0
            ? []
            :
            [
                "",
                "# For several load cases, give the loads here instead of under 'inputs'.",
                "# loads:",
                $"#   - {{name: Strength I, {string.Join(", ", loads)}}}",
            ];
    }

    private static string Line(string text, string comment) =>
        $"{text, -CommentColumn} # {SafeText.Clean(comment)}".TrimEnd(' ', '#');

    private static IEnumerable<string> Given(GivenInput given, InputDefinition? input, UnitSystem? units)
    {
        var title = input?.Title ?? "";
        return given.Text is { } text
            ? [Line($"  {given.Name}: {Plain(text, units)}", title)]
            :
            [
                Line($"  {given.Name}:", title),
                .. given.Rows.Select(row => $"    - {{{string.Join(", ", row.Select(Cell))}}}"),
            ];

        string Cell((string Name, string Text) cell) => $"{cell.Name}: {Plain(cell.Text, units)}";
    }

    /// <summary>A sample value without needless quotes, and in other units if those were asked for.</summary>
    private static string Plain(string text, UnitSystem? units)
    {
        if (
            units is { } system
            && QuantityParser.TryParse(text, out var typed, out _)
            && typed.Unit.System is { } own
            && own != system
        )
        {
            return $"{Figures.Write(typed.Quantity.In(system), ConvertedFigures)} {Unit.For(typed.Unit.Dimension, system).Text}";
        }

        var needsNoQuotes = text.All(c => char.IsLetterOrDigit(c) || c is ' ' or '.' or '-' or '/' or '*' or '^');
        return needsNoQuotes ? text : MemberFile.Quote(text);
    }
}
