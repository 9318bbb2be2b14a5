namespace CncRoughing.Cutting;

/// <summary>
/// The integral of weight·radius^k along the part of a path that lies within a radius. It is summed once, so that trying another speed or
/// rpm cap does not walk the path again. Each knot of the <see cref="RadialSpread"/> holds the integral so far and the density from there
/// on. Between two knots the integral has a closed form.
/// </summary>
internal sealed class RadialMoment
{
    private readonly double _power;
    private readonly Knot[] _knots;

    public RadialMoment(RadialSpread spread, double k)
    {
        var radii = spread.Radii;
        _power = k + 1;
        _knots = new Knot[radii.Length];
        Knot last = default;
        var raised = 0.0;
        for (var i = 0; i < radii.Length; i++)
        {
            // The power is costly, and passes begin and end at the same few radii.
            if (i == 0 || radii[i] != radii[i - 1])
                raised = Raise(radii[i], k);
            var (density, lump) = spread.ChangeAt(i);
            var primitive = raised * radii[i] / _power;
            var sum = last.Sum + last.Density * (primitive - last.Primitive) + lump * raised;
            last = new(sum, last.Density + density, primitive);
            _knots[i] = last;
        }

        Total = last.Sum;
    }

    public double Total { get; }

    /// <param name="place">Of the spread that it was made from.</param>
    public double Within(RadialSpread.Place place)
    {
        if (place.Knot == _knots.Length - 1)
            return Total;
        if (place.Knot < 0)
            return 0;
        var knot = _knots[place.Knot];
        return knot.Sum + knot.Density * (Raise(place.Radius, _power) / _power - knot.Primitive);
    }

    private static double Raise(double radius, double power) =>
        power switch
        {
            0 => 1,
            1 => radius,
            2 => radius * radius,
            _ => Math.Pow(radius, power),
        };

    /// <param name="Primitive">The integral of radius^k alone, up to here.</param>
    private readonly record struct Knot(double Sum, double Density, double Primitive);
}
