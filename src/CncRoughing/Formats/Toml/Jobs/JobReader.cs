using CncRoughing.Diagnostics;
using CncRoughing.Shop;

namespace CncRoughing.Formats;

/// <summary>Turns a job's values into a <see cref="Job"/>, and refuses what is unknown, out of range or at odds.</summary>
internal static class JobReader
{
    /// <param name="file">With its short forms spelt out.</param>
    /// <param name="path">The job file or the drawing; null for a job with no part.</param>
    public static Job Read(TypedTable file, string? path)
    {
        Catalog.CheckFormat(file);
        // They are gone from the table, but a misspelling of one is still to be recognised.
        foreach (var key in ShortForms.Keys)
            file.Has(key);

        var job = WithMethod(ReadPartAndShop(file, path), file);
        file.RefuseUnknownKeys();
        RefuseConflicts(file, job);
        BarKeys.RefuseConflicts(file, job);
        if (path is not null)
            RequirePart(file, job);
        return job;
    }

    private static Job ReadPartAndShop(TypedTable file, string? path)
    {
        var folder = Path.GetDirectoryName(path) ?? file.Origin.Folder ?? "";
        List<string> shopFiles = [];
        Dictionary<string, List<string>> lineageNames = [];
        CatalogValues Opened(CatalogKey key, string kind, Origin? defaultNamedAt = null)
        {
            var (values, lineage) = Overridden(file, key, kind, folder, defaultNamedAt);
            shopFiles.AddRange(Catalog.OwnFiles(lineage));
            lineageNames[kind] = [.. lineage.Select(ancestor => ancestor.Entry.Name)];
            return values;
        }

        var machineFile = Opened(JobKeys.Machine, Catalog.Machines);
        var machine = MachineFile.Read(machineFile);
        var postNamedAt = new TypedTable(machineFile.Table).OriginOf("post");
        var drawing = file.Optional(JobKeys.Drawing) ?? (path is null || JobFile.IsJob(path) ? null : path);
        var post = JobKeys.Post with { Default = machine.Post };
        var material = MaterialFile.Read(Opened(JobKeys.Material, Catalog.Materials));
        var tools = Opened(JobKeys.Tools, Catalog.Tools);
        return new()
        {
            Name = file.Optional(JobKeys.Name) is { Length: > 0 } name ? name : Path.GetFileNameWithoutExtension(drawing ?? path) ?? "",
            Source = file.Source,
            Drawing = drawing,
            Output = file.Optional(JobKeys.Output),
            Hints = ReadHints(file),
            Profile = ProfilePoints.Read(file),
            FaceReliefs = ProfilePoints.FaceReliefs(file),
            Machine = machine,
            Material = material,
            Turret = Turret.Read(tools, machine, lineageNames[Catalog.Materials]),
            HasAnySize = Turret.HasAnySize(tools),
            Post = Opened(post, Catalog.Posts, postNamedAt),
            ShopFiles = shopFiles,
            Stock = StockTable.Read(file),
            Economics = ReadEconomics(file),
            Threads = ThreadTable.Read(file),
            Stretches = StretchTable.Read(file),
        };
    }

    // The job's table holds the name of a file of the catalogue, and values to lay over it.
    private static (CatalogValues Values, IReadOnlyList<Catalog.Ancestor> Lineage) Overridden(
        TypedTable file,
        CatalogKey key,
        string kind,
        string jobFolder,
        Origin? defaultNamedAt
    )
    {
        var own = file.Value(key.Name) switch
        {
            null => null,
            TypedValue.Map map => new TypedTable(map),
            _ => throw file.Error(key, TomlMessages.ValueShapeNameWanted(key.Name)),
        };
        var typed = own?.OptionalText(Catalog.Extends);
        var name = typed ?? key.Default!;
        var namedAt = typed is null ? defaultNamedAt : own!.OriginOf(Catalog.Extends);

        // A path counts from where it was typed. A bare name is looked for beside the job too.
        var typedIn = namedAt?.Folder ?? jobFolder;
        var isBesideJob = typedIn != jobFolder && !Path.HasExtension(name) && Catalog.HasOwn(kind, name, jobFolder);
        var lineage = Catalog.Lineage(kind, Catalog.Find(kind, name, isBesideJob ? jobFolder : typedIn, namedAt));
        var named = Catalog.Merged(lineage);
        var laidOver = own?.Without(Catalog.Extends);
        if (laidOver is { Keys.Count: > 0 })
            return (laidOver.Over(named).Values, lineage);
        return (named.Values with { IsPlainBuiltIn = lineage.All(ancestor => ancestor.Entry.IsBuiltIn) }, lineage);
    }

    private static Job WithMethod(Job job, TypedTable file)
    {
        var operations = file.Table(JobKeys.Operations.Name);
        return job with
        {
            Shown = ShownKey.Read(file, job.Post),
            Language = LanguageTags.Named(file.Optional(JobKeys.Lang)),
            CommentLanguage = LanguageTags.Named(file.Optional(JobKeys.CommentLang)),
            Surface = ReadSurface(file),
            Roughing = file.Read<Roughing>(JobKeys.Roughing),
            SeeksAllowance = file.HasWord(JobKeys.Allowance),
            Allowance = file.Read(JobKeys.Allowance),
            ShoulderAllowance = file.Optional(JobKeys.ShoulderAllowance),
            BoreAllowance = file.Optional(JobKeys.BoreAllowance),
            FaceAllowance = file.Read(JobKeys.FaceAllowance),
            Entry = file.Read(JobKeys.Entry),
            EntryOnTurned = file.Optional(JobKeys.Entry) ?? job.EntryOnTurned,
            Exit = file.Read(JobKeys.Exit),
            CannedCycles = file.Read(JobKeys.Cycles) == "canned",
            NoseCompensation = file.Read(JobKeys.NoseCompensation),
            StopToMeasure = file.Read(JobKeys.StopToMeasure),
            EdgeBreak = file.Read(JobKeys.EdgeBreak),
            AllowsSecondSetup = file.Read(JobKeys.SecondSetup),
            Split = file.Has(JobKeys.Split) ? StretchTable.ReadZ(file, JobKeys.Split) : null,
            Wear = file.Read(JobKeys.Wear),
            PartOff = operations.Table(JobKeys.PartOff.Name).Optional(OperationKeys.Enabled) ?? BarKeys.ImplyParting(file),
            Bar = BarKeys.Read(file),
            UsesPartsCatcher = file.Read(JobKeys.PartsCatcher),
            Operations = OperationTable.ReadKinds(operations, job.Turret),
            OperationEdits = OperationTable.ReadEdits(operations, job.Turret),
        };
    }

    private static Surface ReadSurface(TypedTable file) =>
        new()
        {
            Ra = file.Has(JobKeys.Rt) ? file.Optional(JobKeys.Ra) : file.Read(JobKeys.Ra),
            Rt = file.Optional(JobKeys.Rt),
            Tolerance = file.Optional(JobKeys.Tolerance),
        };

    private static DrawingHints ReadHints(TypedTable file) =>
        new()
        {
            Layer = file.Optional(JobKeys.Layer) is { } layers ? string.Join(',', layers) : null,
            StockLayer = file.Optional(JobKeys.StockLayer),
            Units = file.Optional(JobKeys.Units),
            Scale = file.Optional(JobKeys.Scale),
            Axis = file.Optional(JobKeys.Axis),
            Pick = file.Optional(JobKeys.Pick),
            Flip = file.Read(JobKeys.Flip),
            Inside = file.Read(JobKeys.Inside),
        };

    private static Economics ReadEconomics(TypedTable file) =>
        new()
        {
            Objective = file.Read<Objective>(JobKeys.Objective),
            Batch = file.Read(JobKeys.Batch),
            Rate = file.Optional(JobKeys.Rate),
            OperatorRate = file.Read(JobKeys.OperatorRate),
            EdgeCost = file.Optional(JobKeys.EdgeCost),
            EdgeChangeMinutes = file.Read(JobKeys.ChangeTime),
            SetupMinutes = file.Read(JobKeys.SetupTime),
            LoadingMinutes = file.Read(JobKeys.LoadingTime),
            FixedCost = file.Read(JobKeys.FixedCost),
            Markup = file.Read(JobKeys.Markup),
            BarLength = file.Read(JobKeys.BarLength),
            Price = file.Optional(JobKeys.Price),
            DeliveryHours = file.Optional(JobKeys.Delivery),
        };

    private static void RefuseConflicts(TypedTable file, Job job)
    {
        StockTable.RefuseConflicts(file, job);
        if (job is { Stock.Skin: not null, Hints.StockLayer: not null })
            throw file.Error(JobKeys.Skin, JobMessages.JobKeysConflictSkinAndLayer);
        if (job.Economics is { Objective: Objective.Profit, Price: null })
            throw file.Error(JobKeys.Objective, JobMessages.JobNeedsPrice);
        if (job is { Split: not null, AllowsSecondSetup: false })
            throw file.Error(JobKeys.Split, JobMessages.JobKeysConflictSplitAndOneSetup, new Fix(JobKeys.SecondSetup.Name, true));
        if (job is { Drawing: not null, Profile: not null })
            throw file.Error(JobKeys.Profile, JobMessages.JobKeysConflictProfileAndDrawing);
    }

    private static void RequirePart(TypedTable file, Job job)
    {
        if (job is { Drawing: null, Profile: null })
            throw file.Origin.Error(JobMessages.JobNoPart);
        if (job.Drawing is null || File.Exists(job.Drawing))
            return;
        if (file.Has(JobKeys.Drawing))
            throw file.Error(JobKeys.Drawing, JobMessages.JobNoDrawingNamed(job.Drawing));
        throw new InputException(
            Directory.Exists(job.Drawing) ? JobMessages.JobNoDrawingFolder : JobMessages.JobNoDrawing,
            Place.In(job.Drawing)
        );
    }
}
