using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Says what is not checked because of how a table of members, its load table and --set combine.</summary>
internal sealed class JoinWarnings(MemberTable members, ForceTable forces)
{
    public List<string> All() => [.. OfSettings(), .. OfOverriddenLoads(), .. OfAssumedZero()];

    /// <summary>Which load cases keep or lose their value of an input that was set.</summary>
    public IEnumerable<string> OfSettings()
    {
        foreach (var name in members.Fields.Where(field => field.Column < 0).Select(field => field.Name).Distinct())
        {
            var field = Array.FindIndex(forces.Fields, each => each.Name == name);
            if (field >= 0 && forces.CasesThatGive(field) is [_, ..] cases)
            {
                yield return $"Only the members' {name} is changed. These load cases keep their own, where the load table has one: {CaseOverrides.ListOf(cases)}.";
            }
            else if (field < 0 && forces.Table.Header.Columns.FirstOrDefault(each => each.Gives(name)) is { } column)
            {
                yield return $"{name} was set for every load case, so the values in the load table's column '{Spelling.Shorten(column.Title)}' are not checked.";
            }
        }
    }

    /// <summary>The members are read as they are checked, so only those of the first rows can be named beforehand.</summary>
    private IEnumerable<string> OfOverriddenLoads()
    {
        var shared = members
            .Fields.Where(field => field.Input.IsLoad && forces.Fields.Any(other => other.Name == field.Name))
            .Select(field => field.Name)
            .Distinct()
            .ToList();
        if (shared.Count == 0)
        {
            yield break;
        }

        var sample = members.Layout.Sample;
        var row = new MemberRow(members);
        var named = new List<string>();
        foreach (var index in sample.Rows)
        {
            row.Read(sample.Block, index);
            if (OverriddenLoads(row, shared) is [_, ..] loads)
            {
                named.Add($"{Spelling.Shorten(row.Id.ToString())} ({string.Join(", ", loads)})");
            }
        }

        if (named.Count > 0)
        {
            yield return $"These members' own loads are not checked, because every load case gives its own: {CaseOverrides.ListOf(named)}. "
                + "To check them, add them to the load table.";
        }

        if (!sample.IsWhole)
        {
            yield return $"Both tables give {Spelling.List(shared)}. A member's own value is not checked if each of its load cases has one. "
                + $"Such members are named only among the first {TableLimits.SampleRows} rows.";
        }
    }

    private List<string> OverriddenLoads(MemberRow row, List<string> shared)
    {
        if (row.Error is not null || forces.Of(row.Id) is not { } own)
        {
            return [];
        }

        var typed = TypedInputs.Of(members, row).Select(input => (input.Name, Text: input.Brief));
        var set = members.Fields.Where(field => field.Column < 0).Select(field => (field.Name, field.Fixed.Text));
        return
        [
            .. typed
                .Concat(set)
                .Where(load => shared.Contains(load.Name) && forces.IsInEveryRow(own, load.Name))
                .Select(load => $"{load.Name} = {load.Text}")
                .Distinct(),
        ];
    }

    private IEnumerable<string> OfAssumedZero()
    {
        var hasMoments = forces.Fields.Any(field => field.Input.Type.Dimension == Dimension.Moment);
        return LoadWarnings
            .ForcesThatDefaultToZero(members.Rules)
            .Where(force =>
                hasMoments && !members.Fields.Concat(forces.Fields).Any(field => field.Input.Id == force.Id)
            )
            .Select(force => LoadWarnings.AssumedZero(force, "every load case"));
    }
}
