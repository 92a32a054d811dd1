using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A member, and the governing result that uses it most.</summary>
internal sealed record RankedMember(string Id, int Row, int Rule, Outcome Outcome, double Rank, string Notes)
{
    /// <summary>"Strength I at 12 ft"; null without a load table.</summary>
    public string? Load { get; init; }
}

/// <summary>What a batch came to. Its size does not depend on the number of rows.</summary>
internal sealed class BatchTally(Batch batch)
{
    /// <summary>The longest that each list gets.</summary>
    public const int Listed = 50;

    public const string BlankCells = "Assumed for blank cells";

    private static readonly int Statuses = Enum.GetValues<Status>().Length;

    /// <summary>The upper ends of the bands of utilization; one more band lies above the last.</summary>
    public static double[] BandEnds { get; } = [0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5];

    public Batch Batch => batch;

    public int Members => Verdicts.Sum();

    /// <summary>Members, by <see cref="CheckedRow.Verdict"/>.</summary>
    public int[] Verdicts { get; } = new int[Statuses];

    /// <summary>Results, by rule set and status.</summary>
    public int[][] Results { get; } = [.. batch.RuleSets.Select(_ => new int[Statuses])];

    /// <summary>Members, by the band of their highest governing utilization.</summary>
    public int[] Bands { get; } = new int[BandEnds.Length + 1];

    /// <summary>By field of the table, the rows in which it is blank.</summary>
    public int[] Blanks { get; } = new int[batch.Table.Fields.Length];

    /// <summary>Results with no strength, or no verdict on a demand.</summary>
    public int Unanswered { get; set; }

    /// <summary>Members that fail a rule set which does not govern, and none that does.</summary>
    public int OtherFailures { get; set; }

    /// <summary>The most used members, the highest first.</summary>
    public List<RankedMember> Highest { get; } = [];

    public FlaggedRows Invalid { get; } = new();

    /// <summary>Members with no verdict, or with none on one of their demands.</summary>
    public FlaggedRows Open { get; } = new();

    /// <summary>Members with an input outside its usual range.</summary>
    public FlaggedRows Unusual { get; } = new();

    /// <summary>The members that have forces and are not in the schedule, each with its first row of forces.</summary>
    public List<(string Id, int Row)> Strays { get; } = [];

    /// <summary>The error that names the first of them; null if there are none.</summary>
    public Problem? StrayForces
    {
        get
        {
            if (Strays.Count == 0)
            {
                return null;
            }

            var names = Strays.Take(Listed).Select(stray => $"{Spelling.Shorten(stray.Id)} (row {stray.Row})");
            string[] more = Strays.Count > Listed ? [$"{Strays.Count - Listed} more"] : [];
            var message =
                $"The load table has forces for members that are not in {Path.GetFileName(batch.Table.Name)}, so these were not checked: {Spelling.List([.. names, .. more])}. "
                + "Add the members, correct the names, or take the rows out.";
            return new Problem(batch.Forces!.Table.Name, Strays[0].Row, message);
        }
    }

    /// <summary>True if a member is invalid, or forces have no member.</summary>
    public bool HasErrors => Count(Status.Invalid) > 0 || Strays.Count > 0;

    /// <summary>The rule sets that at least one member needs.</summary>
    public List<RuleSet> Required =>
        [.. batch.RuleSets.Where((_, rule) => Results[rule][(int)Status.NotRequired] < Members)];

    /// <summary>What holds for every row.</summary>
    public IEnumerable<string> Warnings => batch.WarningsFor(Required);

    public int Count(Status verdict) => Verdicts[(int)verdict];

    /// <summary>"P = 0 kN in 12 rows", for each input whose blank cells took a default.</summary>
    public IEnumerable<string> DefaultsTaken
    {
        get
        {
            var forces = batch.Forces?.Fields ?? [];
            var ofMembers = batch
                .Table.Fields.Zip(Blanks)
                .SelectMany(blank => DefaultsOf(blank.First, blank.Second, "row", forces));
            var ofForces = forces
                .Zip(batch.Forces?.Blanks ?? [])
                .SelectMany(blank => DefaultsOf(blank.First, blank.Second, "force row", batch.Table.Fields));
            return ofMembers.Concat(ofForces).Distinct();
        }
    }

    /// <summary>How the tables were read, with the defaults that blank cells took.</summary>
    public IEnumerable<(string Label, string Text)> Reading =>
        batch
            .Reading.Append((Label: BlankCells, Text: string.Join("; ", DefaultsTaken)))
            .Where(line => line.Text.Length > 0);

    /// <summary>Puts a member in its place among the highest, after its equals.</summary>
    public void Rank(RankedMember member)
    {
        Highest.Insert(Highest.FindLastIndex(other => other.Rank >= member.Rank) + 1, member);
        Highest.RemoveRange(Math.Min(Listed, Highest.Count), Math.Max(0, Highest.Count - Listed));
    }

    /// <summary>None where the other table has the input, since a blank cell then takes its value.</summary>
    private IEnumerable<string> DefaultsOf(TableField field, int blanks, string noun, TableField[] otherTable)
    {
        if (blanks == 0 || field.Scope is not null || otherTable.Any(other => other.Name == field.Name))
        {
            return [];
        }

        return batch
            .Table.Rules.Select(rule => rule.Find(field.Name))
            .OfType<RuleItem>()
            .Select(item =>
                batch.Table.Default(item, batch.Units, [field, .. batch.Table.Fields, .. batch.Forces?.Fields ?? []])
            )
            .OfType<string>()
            .Select(value => $"{field.Name} = {value} in {Spelling.Count(blanks, noun)}");
    }
}
