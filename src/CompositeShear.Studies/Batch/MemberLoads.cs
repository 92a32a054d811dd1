using System.Runtime.InteropServices;

namespace CompositeShear.Studies;

/// <summary>One member at a time, with its rows of forces grouped by load case. Each thread has its own.</summary>
/// <param name="memberFields">The number of the schedule's fields.</param>
/// <param name="forceFields">The number of the load table's.</param>
internal sealed class MemberLoads(int memberFields, int forceFields)
{
    /// <summary>A station's load case in the upper half and its place in the lower, so that they sort by case and then by row.</summary>
    private readonly List<long> _order = [];

    /// <summary>The first station of each load case, and then the number of stations.</summary>
    private readonly List<int> _starts = [];
    private MemberForces _forces = new();

    /// <summary>The member's values, and then those of the station that was last loaded.</summary>
    public double[] Values { get; } = new double[memberFields + forceFields];

    public int Cases => _starts.Count - 1;

    public void Start(double[] member, MemberForces forces)
    {
        member.CopyTo(Values, 0);
        _forces = forces;
        _order.Clear();
        for (var place = 0; place < forces.Places.Count; place++)
        {
            var loadCase = forces.Places[place].Case < 0 ? place : forces.Places[place].Case;
            _order.Add(((long)loadCase << 32) + place);
        }

        _order.Sort();
        _starts.Clear();
        for (var station = 0; station < _order.Count; station++)
        {
            if (station == 0 || _order[station] >> 32 != _order[station - 1] >> 32)
            {
                _starts.Add(station);
            }
        }

        _starts.Add(_order.Count);
    }

    /// <summary>The stations of a load case.</summary>
    public (int From, int To) StationsOf(int loadCase) => (_starts[loadCase], _starts[loadCase + 1]);

    public LoadPlace PlaceOf(int station) => _forces.Places[(int)_order[station]];

    /// <summary>The first station that leaves a field blank although another of its load case does not; -1 if there is none.</summary>
    public int FirstGap(int field)
    {
        for (var loadCase = 0; loadCase < Cases; loadCase++)
        {
            var (from, to) = StationsOf(loadCase);
            var firstBlank = -1;
            var hasValue = false;
            for (var station = from; station < to; station++)
            {
                var isBlank = double.IsNaN(_forces.Values[((int)_order[station] * forceFields) + field]);
                firstBlank = isBlank && firstBlank < 0 ? station : firstBlank;
                hasValue |= !isBlank;
            }

            if (hasValue && firstBlank >= 0)
            {
                return firstBlank;
            }
        }

        return -1;
    }

    public void Load(int station)
    {
        var row = CollectionsMarshal.AsSpan(_forces.Values).Slice((int)_order[station] * forceFields, forceFields);
        row.CopyTo(Values.AsSpan(memberFields));
    }
}
