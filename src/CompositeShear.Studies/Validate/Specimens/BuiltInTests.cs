using System.Text;
using CompositeShear.Mechanics;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The built-in tables of tests, each with the rule sets that it suits.</summary>
internal sealed class BuiltInTests
{
    private readonly string? _kind;
    private readonly ValidationRequest _request;
    private readonly List<RuleSet> _ruleSets;

    /// <param name="library">The rule sets.</param>
    /// <param name="kind">A member kind, or null for all.</param>
    /// <param name="request">What to validate.</param>
    public BuiltInTests(RuleLibrary library, string? kind, ValidationRequest request)
    {
        _kind = kind;
        _request = request;
        _ruleSets = request.RuleSets(library, kind);
    }

    /// <summary>The rule sets and member kinds for which there is no table.</summary>
    public List<(RuleSet RuleSet, string Kind)> Unvalidated =>
        [
            .. from ruleSet in _ruleSets
            from kind in ruleSet.AppliesTo
            where IsWanted(kind) && !Evidence.Tables.Any(source => source.Kind == kind && Suits(source, ruleSet))
            select (ruleSet, kind),
        ];

    /// <summary>Every table that suits some rule set.</summary>
    /// <exception cref="InputException">An input is set that none of those rule sets has.</exception>
    public List<LabTable> Read()
    {
        var suited = Evidence.Tables.Where(source => IsWanted(source.Kind) && Suiting(source).Count > 0).ToList();
        var inputs = suited.SelectMany(InputsOf).Distinct().ToList();
        if (_request.Table.Set.FirstOrDefault(setting => !inputs.Contains(setting.Key.Value)) is { Key: var stray })
        {
            throw new InputException(
                $"None of the chosen rule sets has an input '{Spelling.Shorten(stray.Value)}'. {Spelling.Suggest(stray.Value, inputs)}",
                stray.At
            );
        }

        return suited.ConvertAll(Read);
    }

    private static bool Suits(TableSource source, RuleSet ruleSet) =>
        ruleSet.AppliesTo.Contains(source.Kind)
        && ruleSet.LimitState == source.LimitState
        && TestLoad.For(ruleSet, source.Kind) == Evidence.Loads[source.LimitState];

    private bool IsWanted(string kind) => _kind is null || _kind == kind;

    private List<RuleSet> Suiting(TableSource source) => _ruleSets.FindAll(ruleSet => Suits(source, ruleSet));

    private IEnumerable<string> InputsOf(TableSource source) =>
        Suiting(source).SelectMany(ruleSet => ruleSet.Bind(source.Kind).Inputs).Select(input => input.Id);

    private LabTable Read(TableSource source)
    {
        source = _request.FollowsPapers ? source : source with { Set = [], SetWhy = [] };
        var inputs = InputsOf(source).ToHashSet();
        List<Setting> set =
        [
            .. source.Set.Concat(_request.Table.Set).Where(setting => inputs.Contains(setting.Key.Value)),
        ];
        var bytes = Encoding.UTF8.GetBytes(BuiltIn.Read($"{Evidence.Folder}{source.Name}.csv"));
        var group = new RuleGroup(Evidence.Loads[source.LimitState], Suiting(source));
        return LabTable.Read(
            source with
            {
                Set = set,
            },
            bytes,
            group,
            _request with
            {
                Table = new TableOptions { Set = set },
            }
        );
    }
}
