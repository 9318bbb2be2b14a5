using System.Collections.Concurrent;
using System.Diagnostics.Tracing;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace CncRoughing.StartupProfile;

/// <summary>Hears of each method that the runtime compiles.</summary>
internal sealed class CompilerLog : EventListener
{
    private const string Runtime = "Microsoft-Windows-DotNETRuntime";
    private const EventKeywords JitKeyword = (EventKeywords)0x10;
    private const uint DynamicMethodFlag = 1;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private readonly ConcurrentQueue<nint> _handles = new();
    private readonly TaskCompletionSource _heardAll = new();

    /// <summary>All that have been compiled so far. It can be asked once.</summary>
    public IEnumerable<MethodBase> Methods()
    {
        // The events come late, on another thread, so one more method is compiled and waited for.
        EndOfLog();
        if (!_heardAll.Task.Wait(LongestWait))
            throw new TimeoutException("The runtime does not tell what it compiles.");
        var handles = _handles.ToList().Distinct();
        return handles
            .Select(handle => MethodBase.GetMethodFromHandle(RuntimeMethodHandle.FromIntPtr(handle), default))
            .OfType<MethodBase>();
    }

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == Runtime)
            EnableEvents(eventSource, EventLevel.Verbose, JitKeyword);
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        object? Field(string name) => eventData.Payload![eventData.PayloadNames!.IndexOf(name)];

        if (eventData.EventName?.StartsWith("MethodLoadVerbose", StringComparison.Ordinal) != true)
            return;
        if (Field("MethodName") is nameof(EndOfLog))
            _heardAll.TrySetResult();
        else if (((uint)Field("MethodFlags")! & DynamicMethodFlag) == 0)
            _handles.Enqueue((nint)(ulong)Field("MethodID")!);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EndOfLog() { }
}
