using CompositeShear.Rules;

namespace CompositeShear.Studies.Authoring;

/// <summary>Finds what stops rule files from loading (errors), and what loads but is probably a slip (warnings).</summary>
internal sealed class Linter
{
    private readonly RuleSelection _selection;
    private readonly List<Problem> _warnings = [];

    public Linter(RuleSelection selection)
    {
        _selection = selection;
        var errors = new ProblemList();
        foreach (var file in selection.Files)
        {
            errors.Try(new Location(file.Name), () => file.Role switch
                {
                    FileRole.MemberKind => selection.Library.Kind(file.Id),
                    FileRole.Code => selection.Library.FindCode(file.Id),
                    _ => (object)file.Open(errors),
                });
        }

        var ruleSets = selection.RuleSets(errors);
        foreach (var ruleSet in ruleSets)
        {
            errors.Try(default, () => Cover.Of(ruleSet));
            if (errors.Try(default, () => Example.Of(ruleSet)) is [])
            {
                Warn(
                    ruleSet.Fields.At,
                    $"{ruleSet.Id} has no example. Add one under 'examples', with values from a publication or a calculation of your own."
                );
            }
        }

        var rules = ruleSets.SelectMany(ruleSet => ruleSet.AppliesTo.Select(ruleSet.Bind)).ToList();
        FindIdle(rules);
        FindUncited(rules);
        FindDecimalCommas(rules);
        ruleSets.ForEach(FindInheritedNotes);
        FindAmendmentGaps(ruleSets, errors);
        foreach (
            var part in selection.Files.Where(file =>
                file.Role == FileRole.Part && errors.All.Count == 0 && !IsIncluded(file, ruleSets)
            )
        )
        {
            Warn(
                new Location(part.Name, 1),
                $"No rule set here includes the part {part.Id}, so its formulas were not checked."
            );
        }

        Errors = Sorted(errors.All);
        Warnings = Sorted(_warnings);
    }

    public int Files => _selection.Files.Count;

    public IReadOnlyList<Problem> Errors { get; }

    public IReadOnlyList<Problem> Warnings { get; }

    private static List<Problem> Sorted(IEnumerable<Problem> problems) =>
        [.. problems.Distinct().OrderBy(p => p.File, StringComparer.Ordinal).ThenBy(p => p.Line)];

    private static bool IsIncluded(RuleFile part, List<RuleSet> ruleSets) =>
        ruleSets.Exists(ruleSet =>
            ruleSet.Files.Contains(part)
            || ruleSet.AppliesTo.Any(kind => ruleSet.Library.Kind(kind).Files.Contains(part))
        );

    /// <summary>The definitions that a result, a limit or an informative step depends on.</summary>
    private static IEnumerable<Definition> Used(RuleModel rule)
    {
        var kept = rule.Items.Where(item =>
            item.Definition is LimitDefinition or StepDefinition { IsInformative: true }
        );
        var requirement = rule.Result.RequiredWhen is { } condition ? RuleModel.ItemsIn(condition) : [];
        int[] roots =
        [
            .. rule.Result.All,
            .. rule.Result.Shares.Select(share => share.Index),
            .. requirement,
            .. RuleItem.Indices(kept),
        ];
        return RuleModel.UsedBy(rule.Items, roots).Select(item => item.Definition);
    }

    private void Warn(Location at, string message)
    {
        if (_selection.Holds(at.File))
        {
            _warnings.Add(new Problem(at.File, at.Line, message));
        }
    }

    private void FindIdle(List<RuleModel> rules)
    {
        var used = rules.SelectMany(Used).Select(definition => (definition.Id, definition.At)).ToHashSet();
        foreach (
            var idle in rules
                .SelectMany(rule => rule.Definitions)
                .Where(d => d.Origin != Origin.MemberKind && !used.Contains((d.Id, d.At)))
        )
        {
            Warn(
                idle.At,
                idle is InputDefinition
                    ? $"The input {idle.Id} is never used. Use it or remove it."
                    : $"No result or limit uses the step {idle.Id}. Use it, remove it, or mark it 'informative: true'."
            );
        }
    }

    private void FindDecimalCommas(List<RuleModel> rules)
    {
        foreach (var (at, message) in DecimalCommas.In(rules.SelectMany(rule => rule.Definitions)))
        {
            Warn(at, message);
        }
    }

    private void FindInheritedNotes(RuleSet ruleSet)
    {
        if (ruleSet.Base is not { } amended || !amended.AppliesTo.Intersect(ruleSet.AppliesTo).Any())
        {
            return;
        }

        foreach (var note in InheritedNotes.Of(RuleDiff.Of(amended, ruleSet)))
        {
            Warn(
                note.Changed.At,
                $"{note.Changed.Id} is amended, but {note.Name} still has its original wording: \"{note.Text.ReplaceLineEndings(" ").Trim()}\" "
                    + "If that still holds, repeat it in this file. If not, reword or remove it."
            );
        }
    }

    /// <summary>An amendment will be applied with the rest of its code, as far as the user's other files have amended that.</summary>
    private void FindAmendmentGaps(List<RuleSet> ruleSets, ProblemList errors)
    {
        var library = _selection.Library;
        var unheard = new ProblemList();
        foreach (var amended in ruleSets.Where(ruleSet => ruleSet.Base is not null && ruleSet.IsAfterFirstRelease))
        {
            var ofItsCode = library
                .Files.Where(file => file.Role == FileRole.Code && file.IsBuiltIn)
                .SelectMany(file => library.FindCode(file.Id) is var code && Holds(code, amended) ? code.RuleSets : [])
                .ToList();
            var amendments = library
                .Files.Where(file => file.Role == FileRole.RuleSet && !file.IsBuiltIn)
                .Select(file => unheard.Try(default, () => library.Find(file.Id)))
                .OfType<RuleSet>();
            List<RuleSet> together = [.. ofItsCode, .. amendments];
            var gaps = amended.AppliesTo.SelectMany(kind => AmendmentGaps.Among(together, kind));
            foreach (var gap in gaps.Where(gap => gap.Amended == amended && ofItsCode.Contains(gap.Other)))
            {
                if (!errors.All.Any(error => error.Message == gap.Message))
                {
                    Warn(gap.At, gap.Message);
                }
            }
        }

        static bool Holds(DesignCode code, RuleSet amended) =>
            code.RuleSets.Any(ruleSet => ruleSet.Original == amended.Original);
    }

    private void FindUncited(List<RuleModel> rules)
    {
        foreach (var step in rules.SelectMany(rule => rule.Definitions).OfType<StepDefinition>())
        {
            if (step.Clause.Length == 0 && (step.Cases.Count == 0 || step.Cases.Any(c => c.Clause is null)))
            {
                Warn(step.At, $"The step {step.Id} has no clause. Add 'clause', so that a checker can look it up.");
            }
        }
    }
}
