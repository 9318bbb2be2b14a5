using CncRoughing.Cutting;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>A place on a pass at which its load on the work is weighed.</summary>
/// <param name="Share">Of the cut's force.</param>
/// <param name="Radius">The chip's mean radius.</param>
/// <param name="Tolerance">The band that the surface there must hold, if this pass finishes it.</param>
internal readonly record struct LoadPlace(double Z, double Share, double Radius, double? Tolerance)
{
    // Long moves are weighed, and many short ones are thinned out, at this many places along the work.
    private const int PlacesAlongWork = 12;

    /// <summary>The places on some pieces where the load may be worst.</summary>
    /// <param name="isPropped">Free work is worst off at the ends of a move; propped work may be in its middle.</param>
    public static List<LoadPlace> On(ReadOnlySpan<CutPiece> pieces, Cut cut, PlanContext context, double workLength, bool isPropped)
    {
        var spacing = Math.Max(workLength / PlacesAlongWork, Geometry.Tolerance.Sliver);
        var isFinishing = cut.Surface is not null && cut.Tool is TurningTool;
        var toleranced = isFinishing ? TolerancedOn(cut.Tool.Side, context) : [];
        var places = new List<LoadPlace>(2 * pieces.Length);
        foreach (var piece in pieces)
        {
            var chip = Chip.Of(piece, cut, context.Job.Material);
            if (chip.Share <= 0)
                continue;

            var run = piece.EndZ - piece.StartZ;
            var makesDiameter = isFinishing && Math.Abs(run) > Math.Abs(piece.EndRadius - piece.StartRadius);
            void Add(double fraction, double? tolerance)
            {
                var radius = Math.Abs(piece.StartRadius + (fraction * (piece.EndRadius - piece.StartRadius)));
                places.Add(new(piece.StartZ + (fraction * run), chip.Share, Math.Max(0, radius + chip.Offset), tolerance));
            }

            void AddBetween(double from, double to, double? tolerance)
            {
                var steps = isPropped ? Math.Max(1, (int)Math.Ceiling(Math.Abs((to - from) * run) / spacing)) : 1;
                for (var i = 0; i <= steps; i++)
                    Add(from + ((to - from) * i / steps), tolerance);
            }

            AddBetween(0, 1, makesDiameter ? cut.Surface!.Tolerance : null);
            if (!makesDiameter)
                continue;
            foreach (var stretch in toleranced)
            {
                var atFront = Math.Clamp((stretch.Front - piece.StartZ) / run, 0, 1);
                var atBack = Math.Clamp((stretch.Back - piece.StartZ) / run, 0, 1);
                if (Math.Abs((atFront - atBack) * run) > ((TurningTool)cut.Tool).NoseRadius)
                    AddBetween(atFront, atBack, stretch.Surface.Tolerance);
            }
        }

        return places.Count <= 2 * PlacesAlongWork ? places : Thinned(places, spacing, context.Mounting.JawZ);
    }

    private static Stretch[] TolerancedOn(Side side, PlanContext context) =>
        [.. context.Task.Stretches.Where(stretch => stretch.Side == side && stretch.Surface.Tolerance is not null)];

    // Of each stretch of the work, the places that bend it most, twist it most and lie deepest.
    private static List<LoadPlace> Thinned(List<LoadPlace> places, double spacing, double jawZ) =>
        [
            .. places
                .GroupBy(place => (Math.Floor(place.Z / spacing), place.Tolerance))
                .SelectMany(near =>
                    new[]
                    {
                        near.MaxBy(place => place.Share * (place.Z - jawZ)),
                        near.MaxBy(place => place.Share * place.Radius),
                        near.MinBy(place => place.Radius),
                    }
                )
                .Distinct(),
        ];
}
