using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>
/// Finds where the turret indexes: clear of the stock along both axes, and no further out than home or the end of the travel.
/// Where Z cannot give the longest tool its room, X gives it.
/// </summary>
internal static class IndexPlace
{
    /// <param name="longest">How far the longest tool sticks out of the turret.</param>
    public static Point For(Stock stock, Fixture fixture, double longest, Machine machine)
    {
        var clearance = Practice.Usual.IndexClearance;
        var furthest = Furthest(stock, fixture.Jaws, machine);
        var z = Math.Min(WholeMillimetres.Up(stock.Front + clearance + longest), furthest.Z);

        // The tailstock lies all along the way home, so only X clears it.
        var widest = Math.Max(stock.LargestRadius, fixture.Tailstock?.LargestRadius ?? 0);
        var swingsTo = z - longest - Practice.Usual.TurretSwingClearance;
        if (swingsTo < fixture.Jaws.FrontZ)
            widest = Math.Max(widest, fixture.Jaws.OuterRadiusIn(machine));
        if (swingsTo < fixture.Jaws.FrontZ - machine.JawLength)
            widest = Math.Max(widest, machine.ChuckDiameter / 2);
        return new(z, Math.Min(WholeMillimetres.Up(widest + clearance), furthest.R));
    }

    // Tools leave by way of the index point, so it goes past a home that does not clear the stock. The check then warns of it.
    private static Point Furthest(Stock stock, Jaws jaws, Machine machine)
    {
        var room = Practice.Usual.TurretSwingClearance;
        var z = machine.Home.Z >= stock.Front + room ? machine.Home.Z : Skyline.Far;
        var radius = machine.Home.R >= stock.LargestRadius + room ? machine.Home.R : Skyline.Far;
        return new(Math.Min(z, Math.Floor(jaws.FrontZ + machine.TravelZ)), Math.Min(radius, machine.TravelRadius));
    }
}
