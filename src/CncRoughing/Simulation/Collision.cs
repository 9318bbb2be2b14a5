using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Simulation;

/// <summary>Where a moving tool first goes more than a graze into something that it does not cut.</summary>
/// <param name="At">The middle of the overlap.</param>
/// <param name="IsHolder">Whether it is the holder that hits, and not the cutter.</param>
/// <param name="IsDogLeg">Whether the straight line is clear, and only a rapid's bent path hits.</param>
internal sealed record Collision(Point At, bool IsHolder, bool IsDogLeg)
{
    /// <summary>With the stock, on either side of the axis; null if there is none.</summary>
    /// <param name="cutterMayEnter">Boxes whose stock counts against the holder, but not against the cutter.</param>
    public static Collision? WithStock(SimulatedStock stock, MountedTool tool, Move move, Machine machine, params Box[] cutterMayEnter)
    {
        var bothSides = stock.Bounds with { MinR = -stock.Bounds.MaxR };
        return tool.BoundsOver(move.Path.Bounds).Overlaps(bothSides) ? First(tool, move, machine, Overlap) : null;

        Contact Overlap(ConvexPolygon swept, bool isHolder)
        {
            var contact = stock.TouchEitherSide(swept);
            foreach (var box in cutterMayEnter)
            {
                if (!isHolder && contact.IsSolid)
                    contact -= stock.Touch(swept.Within(box));
            }

            return contact;
        }
    }

    /// <summary>With a shape that stands still, such as a jaw; null if there is none.</summary>
    public static Collision? With(ConvexPolygon shape, MountedTool tool, Move move, Machine machine)
    {
        return tool.BoundsOver(move.Path.Bounds).Overlaps(shape.Bounds) ? First(tool, move, machine, Overlap) : null;

        Contact Overlap(ConvexPolygon swept, bool _) =>
            swept.Overlaps(shape.Bounds) ? Contact.Of(swept.Points, swept.Bounds, shape) : default;
    }

    private static Collision? First(MountedTool tool, Move move, Machine machine, Func<ConvexPolygon, bool, Contact> overlap)
    {
        foreach (var leg in Leg.Of(move, machine))
        {
            foreach (var piece in tool.Pieces)
            {
                var isHolder = piece != tool.GrazingCutter;
                var contact = overlap(piece.Swept(leg.From, leg.To), isHolder);
                if (contact.IsSolid)
                    return new(contact.Centre, isHolder, leg.IsDogLeg);
            }
        }

        return null;
    }
}
