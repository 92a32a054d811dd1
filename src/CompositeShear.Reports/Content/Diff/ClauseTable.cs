using System.Text.RegularExpressions;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The factors, limits and defaults that changed, and any changed step that the equations do not show, by clause.</summary>
internal sealed class ClauseTable
{
    private readonly RuleDiff _diff;

    public ClauseTable(RuleDiff diff)
    {
        _diff = diff;
        Changes =
        [
            .. diff.Changes.Where(IsListed).OrderBy(change => SortKey(ClauseOf(change)), StringComparer.Ordinal),
        ];
    }

    public List<RuleChange> Changes { get; }

    /// <summary>"2 factors and 1 limit"; empty if the table is.</summary>
    public string Count =>
        Spelling.List(
            Changes
                .DistinctBy(change => (change.Subject, change.Id))
                .OrderBy(change => change.Subject)
                .CountBy(NounOf)
                .Select(sort => Spelling.Count(sort.Value, sort.Key))
        );

    public IEnumerable<Block> Blocks()
    {
        var rows = Changes
            .GroupBy(ClauseOf)
            .SelectMany(clause => clause.Select((change, index) => Row(change, index == 0 ? clause.Key : "")));
        Column[] columns = [new("Clause"), new("Provision"), new(_diff.Names.Before), new(_diff.Names.After)];
        return Changes.Count == 0 ? [] : [new Table(columns, [.. rows])];
    }

    private static string NounOf(RuleChange change) =>
        change.Subject switch
        {
            ChangeSubject.Factor => "factor",
            ChangeSubject.Limit => "limit",
            ChangeSubject.Input => "input",
            _ => "other provision",
        };

    private static string ClauseOf(RuleChange change) =>
        change.Either?.Definition.Clause is { Length: > 0 } clause ? clause : "General";

    /// <summary>An equation or a table goes with its section, and 2.10 comes after 2.9.</summary>
    private static string SortKey(string clause) =>
        Regex.Replace(Regex.Replace(clause, @"^(Eq\.|Table|Commentary( to)?) ", ""), "[0-9]+", digits =>
            digits.Value.PadLeft(6, '0')
        );

    /// <summary>Typeset if it fits a cell, and otherwise as text, which can wrap.</summary>
    private static Prose Formula(Expr formula)
    {
        const double CellEms = 16;
        var math = Typesetter.Symbolic.Set(formula);
        return MathWidth.Of(math) <= CellEms ? StepLines.InCell(math) : StepLines.Text(math);
    }

    private static Prose Limit(RuleChange change, RuleItem item, LimitDefinition limit)
    {
        var showsWhen =
            change is { Before: not null, After: not null }
            && change.Differences.Any(each => each.Aspect == Aspects.When);
        var when = showsWhen && item.When is not null ? (Prose)", if " + Formula(item.When) : "";
        return Formula(item.Formula!) + when + Prose.Muted($"; if not, {DiffWords.Consequence(limit)}");
    }

    private bool IsListed(RuleChange change) =>
        change.AltersMeaning
        && change.Subject switch
        {
            ChangeSubject.Factor or ChangeSubject.Scope => true,
            ChangeSubject.Limit => change.Either!.Definition is not LimitDefinition { Else: Rules.Consequence.Invalid },
            ChangeSubject.Input => change.Kind == ChangeKind.Changed,
            ChangeSubject.Step => change.Kind == ChangeKind.Changed
                && !change.MemberKinds.All(kind => IsShown(change, kind)),
            ChangeSubject.Result => change.Differences.Any(each => each.Aspect is "demand" or "required_when"),
            _ => false,
        };

    /// <summary>A share only splits the strength up, so the equation says all there is to say of it.</summary>
    private bool IsShown(RuleChange change, string kind)
    {
        var equations = _diff.ByKind.Find(each => each.Equations.Kind == kind)?.Equations;
        var rule = _diff.After.Bind(kind);
        var isOnlyAShare =
            rule.Result.Shares.Any(share => rule.Items[share.Index].Id == change.Id)
            && !RuleModel.UsedBy(rule.Items, rule.Result.All).Exists(item => item.Id == change.Id);
        return isOnlyAShare
            || (
                equations is { Differ: true } && (equations.After.Shows(change.Id) || equations.Before.Shows(change.Id))
            );
    }

    /// <summary>A limit goes by the quantity that it bounds, or else by its message.</summary>
    private string NameOf(RuleChange change, LimitDefinition limit)
    {
        var rule = (change.After is null ? _diff.Before : _diff.After).Bind(change.MemberKinds[0]);
        var first = change.Either!.Formula;
        while (first is Binary { Operator: Operator.And } both)
        {
            first = both.Left;
        }

        return
            first is Binary { Left: Reference bounded } && rule.AsGiven(bounded.Index).Definition.Title is [_, ..] title
            ? $"Limit on the {Spelling.InSentence(title)}"
            : $"Limit with the message “{limit.Why.Trim()}”";
    }

    private TableRow Row(RuleChange change, string clause)
    {
        var definition = change.Either?.Definition;
        Prose name = definition switch
        {
            null => change.Subject == ChangeSubject.Scope
                ? "Scope of the rule set"
                : "The demand, and when it is checked",
            LimitDefinition limit => NameOf(change, limit),
            { Title.Length: 0 } => definition.Id,
            _ => (Prose)$"{definition.Title}, " + SymbolSetter.Set(definition.Symbol),
        };
        if (change.MemberKinds.Count < _diff.MemberKinds.Count)
        {
            var others = _diff.MemberKinds.Except(change.MemberKinds).ToList();
            var kinds =
                others.Count < change.MemberKinds.Count
                    ? $"not {Spelling.List(others, "or")}"
                    : Spelling.List(change.MemberKinds);
            name += Prose.Muted($" ({kinds})");
        }

        return new TableRow([
            clause,
            name,
            Says(change, change.Before, difference => difference.Before),
            Says(change, change.After, difference => difference.After),
        ]);
    }

    private static Prose Says(RuleChange change, RuleItem? item, Func<Difference, string?> side)
    {
        var differsInFormula = change.Differences.Any(difference => difference.Aspect == Aspects.Formula);
        return item switch
        {
            null when change.Either is not null => "none",
            { Definition: LimitDefinition limit } => Limit(change, item, limit),
            { Definition: StepDefinition, Formula: { } formula } when differsInFormula => Formula(formula),
            _ => Prose.Lines(
                string.Join(
                    '\n',
                    change
                        .Differences.Where(difference => Aspects.CanAlterResults(difference.Aspect))
                        .Select(difference => $"{difference.Aspect}: {side(difference) ?? "none"}")
                )
            ),
        };
    }
}
