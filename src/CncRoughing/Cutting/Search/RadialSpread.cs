namespace CncRoughing.Cutting;

/// <summary>A length of path spread evenly between two radii, with its share of wear.</summary>
internal readonly record struct RadialSpan(double Inner, double Outer, double Weight);

/// <summary>
/// How the weight of a path is spread over the radius. Each span adds a density from its inner radius to its outer one, or a lump if it
/// lies at one radius. The radii at which either happens are its knots, and are sorted.
/// </summary>
internal sealed class RadialSpread
{
    // A span thinner than this lies at one radius; its density would only add rounding error.
    private const double Thin = 1e-4;

    private readonly double[] _radii;
    private readonly Change[] _changes;
    private readonly int[] _order;

    public RadialSpread(List<RadialSpan> spans)
    {
        var count = spans.Sum(span => span.Outer - span.Inner < Thin ? 1 : 2);
        _radii = new double[count];
        _changes = new Change[count];
        _order = new int[count];
        count = 0;
        foreach (var (inner, outer, weight) in spans)
        {
            if (outer - inner < Thin)
            {
                Add((inner + outer) / 2, new(Density: 0, Lump: weight));
                continue;
            }

            Add(inner, new(weight / (outer - inner), Lump: 0));
            Add(outer, new(-weight / (outer - inner), Lump: 0));
        }

        Array.Sort(_radii, _order);

        void Add(double radius, Change change)
        {
            _radii[count] = radius;
            _changes[count] = change;
            _order[count] = count;
            count++;
        }
    }

    public ReadOnlySpan<double> Radii => _radii;

    public Change ChangeAt(int knot) => _changes[_order[knot]];

    public Place At(double radius)
    {
        var low = -1;
        var high = _radii.Length;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (_radii[middle] <= radius)
                low = middle;
            else
                high = middle;
        }

        return new(radius, low);
    }

    internal readonly record struct Change(double Density, double Lump);

    /// <param name="Knot">The last that is no further out; -1 if all are.</param>
    internal readonly record struct Place(double Radius, int Knot);
}
