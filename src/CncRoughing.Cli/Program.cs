using CncRoughing.Application;
using CncRoughing.Diagnostics;

namespace CncRoughing.Cli;

internal static class Program
{
    public static int Main(string[] args)
    {
        args = DesktopStart.Arguments(args);
        if (args is ["plan" or "compare", ..])
            WarmUp.Start(pin => PlanTables.Print(new(TextWriter.Null, TextWriter.Null), pin, ["pin.nc"]));
        using var language = new LanguageScope(UsersLanguage.OfSurroundings());
        var terminal = SystemConsole.Open();
        return Guarded(args, terminal, () => Run(args, terminal));
    }

    public static int Run(string[] args, TextWriter output, TextWriter error) => Run(args, new Terminal(output, error));

    public static int Run(string[] args, Terminal terminal)
    {
        using var culture = new InvariantScope();
        using var language = new LanguageScope(null);
        try
        {
            LanguageScope.Switch(UsersLanguage.OfFlag(args));
            return (int)(Help.Answer(args, terminal) ?? Arguments.Parse(args).Run(terminal));
        }
        catch (Exception e) when (e is InputException or UnsafePlanException)
        {
            return Report(Failure.Of(e), args, terminal);
        }
    }

    /// <summary>Whatever goes wrong ends in a message and an exit code, never in a stack trace.</summary>
    public static int Guarded(string[] args, Terminal terminal, Func<int> run)
    {
        try
        {
            var exit = run();
            terminal.Flush();
            return exit;
        }
        catch (Exception e)
        {
            return Report(Failure.Of(e), args, terminal);
        }
    }

    private static int Report(Failure failure, string[] args, Terminal terminal)
    {
        IfOpen(() => terminal.Fail(failure));
        if (args.Contains("--json"))
            IfOpen(() => terminal.Json(failure.ToJson()));
        IfOpen(terminal.Flush);
        return (int)failure.Outcome.ToExitCode();
    }

    private static void IfOpen(Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The stream itself is what failed, so only the other one and the exit code can tell.
        }
    }
}
