using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The maps of a sweep over two ranges: which rule set governs with what verdict, and by which of its branches.</summary>
internal sealed class MapBlocks
{
    private const int TextColumns = 61;
    private const int TextRows = 21;
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Blank = "where no provision applies or no check is required";

    private readonly SweepResult _sweep;
    private readonly string _state;
    private readonly UnitSystem _units;
    private readonly List<Quantity> _xs;
    private readonly List<Quantity> _ys;

    /// <summary>Each rule set and set of branches that governs somewhere, in the order that the map meets them.</summary>
    private readonly List<IGrouping<(string Name, string Branches), SweepValue>> _regions;

    private MapBlocks(SweepResult sweep, string state)
    {
        _sweep = sweep;
        _state = state;
        _units = sweep.Varied.Units;
        _xs = [.. sweep.Points.TakeWhile(point => point.Y == sweep.Points[0].Y).Select(point => point.X)];
        _ys = [.. sweep.Points.Chunk(_xs.Count).Select(row => row[0].Y!.Value)];
        _regions =
        [
            .. sweep
                .Points.Select(point => point.Governing(state))
                .OfType<SweepValue>()
                .GroupBy(value => (value.RuleSet.ShortTitle, value.Branches)),
        ];
    }

    private bool HasBlank => _regions.Sum(region => region.Count()) < _sweep.Points.Count;

    /// <summary>On paper the maps of results come first, straight after the verdict.</summary>
    public static List<Block> Of(SweepResult sweep, bool isTerminal)
    {
        var maps = RequiredLimitStates(sweep).Select(state => new MapBlocks(sweep, state)).ToList();
        var drawn = maps.Where(map => !isTerminal && map._regions.Count > 0);
        return [.. drawn.Select(map => map.MapOfResults()), .. maps.SelectMany(map => map.Blocks(isTerminal))];
    }

    private static IEnumerable<string> RequiredLimitStates(SweepResult sweep)
    {
        var required = sweep
            .Points.SelectMany(point => point.Results)
            .Where(result => result.Status != Status.NotRequired);
        return sweep.LimitStates.Intersect(required.Select(result => result.RuleSet.LimitState));
    }

    /// <summary>"A" to "Z", and then "A2".</summary>
    private static string Letter(int region) =>
        Letters[region % Letters.Length] + (region < Letters.Length ? "" : $"{(region / Letters.Length) + 1}");

    private static string ResultOf(SweepValue value) =>
        value.RuleSet.ShortTitle
        + value.Status switch
        {
            Status.Fail => ": FAIL",
            Status.Pass => value.RuleSet.Kind == RuleKind.Research ? ": meets the equation" : ": pass",
            _ => "",
        };

    private List<Block> Blocks(bool isTerminal)
    {
        var heading = new Heading(1, $"Governing provision for {_state}");
        if (_regions.Count == 0)
        {
            return [heading, new Paragraph("No provision gives a result within its scope at any point.")];
        }

        var fails = isTerminal && _regions.Exists(region => region.Any(value => value.Status == Status.Fail));
        string?[] notes =
        [
            _sweep.Ranking(_state),
            fails ? "A lower-case letter marks a failure." : null,
            isTerminal && HasBlank ? $"A dot marks a point {Blank}." : null,
            $"The map is calculated on a grid of {_xs.Count} by {_ys.Count} points, so a boundary is accurate to one grid spacing.",
        ];
        return
        [
            heading,
            .. isTerminal ? [InLetters()] : Array.Empty<Block>(),
            Key(),
            new Paragraph(Prose.Muted(string.Join(' ', notes.OfType<string>()))),
            .. isTerminal ? [] : MapOfRegions(),
        ];
    }

    private SweepValue? At(int column, int row) => _sweep.Points[(row * _xs.Count) + column].Governing(_state);

    private int RegionOf(SweepValue value) =>
        _regions.FindIndex(region => region.Key == (value.RuleSet.ShortTitle, value.Branches));

    private Figure MapOfResults()
    {
        var failures = _regions.SelectMany(region => region).Where(value => value.Status == Status.Fail);
        var blank = HasBlank ? $" The map is white {Blank}." : "";
        return new Figure(
            Draw(ResultOf, [.. failures.Select(ResultOf).Distinct()]),
            $"Result in {_state}, by the governing provision.{blank}"
        );
    }

    /// <summary>Nothing if each provision takes one form wherever it governs.</summary>
    private Block[] MapOfRegions() =>
        _regions.TrueForAll(region => region.Key.Branches.Length == 0)
            ? []
            :
            [
                new Figure(
                    Draw(value => $"Region {Letter(RegionOf(value))}", []),
                    $"The regions of the table above. In each, a different form of the {_state} equation governs."
                ),
            ];

    private Picture Draw(Func<SweepValue, string> name, List<string> failures) =>
        Charts.Map(
            new CategoryMap(
                _sweep.Varied.Ranges[0].AxisTitle(_units),
                _sweep.Varied.Ranges[1].AxisTitle(_units),
                _xs.ConvertAll(x => x.In(_units)),
                _ys.ConvertAll(y => y.In(_units)),
                (column, row) => At(column, row) is { } value ? name(value) : null
            )
            {
                Height = 170,
                Failures = failures,
            }
        );

    private Table InLetters()
    {
        var columns = SweepWords.Spread(_xs.Count, TextColumns);
        var ranges = _sweep.Varied.Ranges;
        var rows = SweepWords
            .Spread(_ys.Count, TextRows)
            .AsEnumerable()
            .Reverse()
            .Select(row => new TableRow([
                Wording.Number(_ys[row], _units),
                string.Concat(
                    columns.Select(column =>
                        At(column, row) is not { } value ? '.'
                        : RegionOf(value) >= Letters.Length ? '?'
                        : value.Status == Status.Fail ? char.ToLowerInvariant(Letters[RegionOf(value)])
                        : Letters[RegionOf(value)]
                    )
                ),
            ]));
        return new Table(
            [
                new(ranges[1].Title(_units), true),
                new(
                    $"{ranges[0].Title(_units)}, from {Wording.Number(_xs[0], _units)} to {Wording.Number(_xs[^1], _units)}"
                ),
            ],
            [.. rows]
        );
    }

    private Table Key() =>
        new(
            [
                new("Region"),
                new("Provision"),
                new("Terms that differ between regions"),
                new("Points", true),
                new("Points failing", true),
            ],
            [
                .. _regions.Select(
                    (region, i) =>
                        new TableRow([
                            Letter(i),
                            region.Key.Name,
                            region.Key.Branches.Length > 0 ? region.Key.Branches : "none",
                            $"{region.Count()}",
                            $"{region.Count(value => value.Status == Status.Fail)}",
                        ])
                ),
            ]
        );
}
