using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Refuses a table that has a load or another input which would not be read, or a load whose sign would have to be guessed.</summary>
internal sealed class UnreadLoads(TableHeader header, TableSample sample, TableInputs inputs, TableOptions options)
{
    /// <summary>The inputs that a column gives, or that a message has offered for one.</summary>
    private readonly HashSet<string> _taken = [.. header.Columns.SelectMany(column => column.Meaning?.Names ?? [])];

    public void Refuse(ProblemList problems)
    {
        var unread = header.Columns.Where(IsUnread).ToList();
        var forces = unread.FindAll(column => header.Export?.InputFor(column) is not null);
        var faults = new List<string>();
        if (forces.Exists(MayHoldLoad))
        {
            faults.Add(OfferMaps(forces));
        }

        var loads = unread.Except(forces).Where(column => LooksLikeLoad(column) && MayHoldLoad(column)).ToList();
        faults.AddRange(loads.Select(OfferMap));
        var otherInputs = new UnreadInputs(header, sample, inputs, options);
        faults.AddRange(unread.Except(forces).Except(loads).Select(otherInputs.FaultOf).OfType<string>());
        faults.AddRange(header.Columns.Select(OnlyGreatest).OfType<string>());
        faults.AddRange(unread.Where(IsBesideLoad).Select(NoHeader));
        var hasAxial = _taken.Contains(LoadNames.Axial) && !options.IsSet(LoadNames.Axial);
        if (header.Export is { } export && hasAxial && options.Axial is null)
        {
            faults.Add(AskForSign(export));
        }
        else if (hasAxial && options.Axial is null && header.Columns.FirstOrDefault(IsTensionAsAxial) is { } tension)
        {
            faults.Add(
                $"'{tension.Header}' looks like a tension load, but P is taken as positive in compression. Give --axial tension-positive or --axial compression-positive."
            );
        }

        faults.ForEach(fault => problems.Add(header.At, fault));
    }

    private static string AskForSign(AnalysisExport export)
    {
        var usual = export.UsualSign switch
        {
            AxialSign.TensionPositive => ", where tension is usually positive",
            AxialSign.CompressionPositive => ", where compression is usually positive",
            _ => "",
        };
        return $"The sign convention of the axial load P must be stated, because this looks like an export from {export.Program}{usual}. "
            + "Look at the sign of P in a gravity load case, then give --axial tension-positive or --axial compression-positive.";
    }

    private static bool IsTensionAsAxial(TableColumn column) =>
        column.Gives(LoadNames.Axial) && LoadNames.IsTension(column.Name);

    private bool IsUnread(TableColumn column) =>
        column is { Header.Length: > 0, Meaning: null, Mapping: null, IsSetAside: false }
        && !header.Labels.All.Contains(column.Index);

    private bool IsFree(string input) => inputs.Declared.ContainsKey(input) && !_taken.Contains(input);

    /// <summary>False for text, and for a column that is seen to be zero or blank throughout.</summary>
    private bool MayHoldLoad(TableColumn column) =>
        sample.HasMagnitudes(column.Index) || (!sample.IsWhole && !sample.IsText(column.Index));

    /// <summary>A force under an unknown name counts too, in a load table or while a load that the rule sets use has no column.</summary>
    private bool LooksLikeLoad(TableColumn column)
    {
        if (KindOf(column) != LoadKind.None)
        {
            return true;
        }

        if (!LoadNames.IsLoad(column.Unit?.Dimension) || LoadNames.IsStrength(column.Name))
        {
            return false;
        }

        string[] loads =
            column.Unit!.Dimension == Dimension.Force ? [LoadNames.Axial, LoadNames.Shear] : [LoadNames.Moment];
        return options.HoldsLoads
            || header.Export is not null
            || (
                options.Role == TableRole.Members
                && loads.Any(load => inputs.Uses(load) && IsFree(load) && !options.IsSet(load))
            );
    }

    /// <summary>The heading of a group may give the unit, or be the load itself.</summary>
    private static LoadKind KindOf(TableColumn column)
    {
        var (group, groupUnit) = HeaderNames.Split(column.Group);
        var unit = column.Unit ?? HeaderNames.UnitOf(groupUnit);
        var kind = LoadNames.Of(column.Name, unit);
        var isUnderLoad = LoadNames.IsSymbol(group) || LoadNames.IsLoad(unit?.Dimension);
        return kind == LoadKind.None && isUnderLoad && !LoadNames.IsStrength(column.Name)
            ? LoadNames.Of(group, unit)
            : kind;
    }

    /// <summary>True for numbers with no header right after a load, as when one header was merged over two loads.</summary>
    private bool IsBesideLoad(TableColumn column)
    {
        var before = header.Columns.Take(column.Index).LastOrDefault(other => other.HasHeader);
        var input = before?.Meaning is { } meaning ? inputs.Declared.GetValueOrDefault(meaning.Names[0])?.Input : null;
        return !column.HasHeader
            && column.Unit is null
            && LoadNames.IsLoad(input?.Type.Dimension)
            && sample.HasMagnitudes(column.Index);
    }

    private string NoHeader(TableColumn column) =>
        $"Column {column.Index + 1} has numbers and no header, and may be a load. Give it a header, or leave it out with {header.MapOption(column)}.";

    /// <summary>A column such as "Vu max" names the greatest load of a combination, which is not itself checked.</summary>
    private string? OnlyGreatest(TableColumn column)
    {
        var input = column is { Mapping: null, Meaning: { } meaning }
            ? inputs.Declared.GetValueOrDefault(meaning.Names[0])?.Input
            : null;
        if (
            input?.GreatestOf is not { } load
            || (
                column.Name == input.Id
                && (_taken.Contains(load) || options.IsSet(load) || options.Role == TableRole.Schedule)
            )
        )
        {
            return null;
        }

        var checkIt = _taken.Contains(load) ? $"put its values under {load}" : $"give {header.MapOption(column, load)}";
        return $"The column '{column.Title}' looks like a load, but would not be checked: {input.Id} only sets the shear span. "
            + $"To check it, {checkIt}. To read it as {input.Id}, give {header.MapOption(column, input.Id)}, or leave it out with {header.MapOption(column)}.";
    }

    private string OfferMaps(List<TableColumn> forces)
    {
        var export = header.Export!;
        var offers = forces.ConvertAll(column => (Column: column, Input: Take([export.InputFor(column)!])));
        var text =
            $"This looks like an export from {export.Program}, and its forces ({Spelling.List(forces.Select(column => column.Name))}) must be matched to inputs. "
            + $"Add {string.Join(' ', offers.Select(offer => header.MapOption(offer.Column, offer.Input)))}";
        var leftOut = offers.Where(offer => offer.Input.Length == 0).Select(offer => offer.Column.Name).ToList();
        var why =
            leftOut.Count == 0
                ? "To leave a column out, write nothing after its = sign."
                : $"That leaves out {Spelling.List(leftOut)}, which these rule sets do not check.";
        var hasAxes = offers.Exists(offer => offer.Input is LoadNames.LateralShear or LoadNames.LateralMoment);
        var axes =
            hasAxes && inputs.Declared.ContainsKey("B")
                ? $" Check the axes: {LoadNames.Shear} acts along H, and {LoadNames.LateralShear} along B."
                : "";
        return $"{text} to the command. {why}{axes}";
    }

    private string OfferMap(TableColumn column)
    {
        var kind = KindOf(column);
        var start =
            $"The column '{Spelling.Shorten(column.Title)}' looks like a load, but is not recognised as an input.";
        var leaveOut = $"leave it out with {header.MapOption(column)}.";
        if (kind == LoadKind.Torsion)
        {
            return $"{start} Torsion is not checked: {leaveOut}";
        }

        string[] choices =
            kind is not (LoadKind.None or LoadKind.Other) ? [Take(LoadNames.InputsFor(kind))]
            : column.Unit?.Dimension == Dimension.Moment ? [Take(LoadNames.InputsFor(LoadKind.Moment))]
            : [.. new[] { LoadNames.Axial, LoadNames.Shear, LoadNames.LateralShear }.Where(IsFree)];
        var offers = choices.Where(input => input.Length > 0).Select(input => header.MapOption(column, input)).ToList();
        var anotherCase = "If it is another load case, give it a row of its own.";
        var isSecond = choices is [LoadNames.LateralShear or LoadNames.LateralMoment];
        return offers.Count == 0 ? $"{start} {anotherCase} Otherwise {leaveOut}"
            : isSecond
                ? $"{start} {anotherCase} If it acts in the other plane, read it with {offers[0]}. Otherwise {leaveOut}"
            : $"{start} Read it with {Spelling.List(offers, "or")}, or {leaveOut}";
    }

    /// <summary>The first of some inputs that is still free, which is then taken; empty if none is.</summary>
    private string Take(string[] choices)
    {
        var input = Array.Find(choices, IsFree) ?? "";
        _taken.Add(input);
        return input;
    }
}
