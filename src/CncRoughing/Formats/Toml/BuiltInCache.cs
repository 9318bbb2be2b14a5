namespace CncRoughing.Formats;

/// <summary>
/// Keeps what has been read from built-in files. They are part of the executable, so a reading is a constant that is worked out
/// when it is first needed. Every thread and job shares it, and none may change it. A shop's own file is never kept, as it may be edited.
/// </summary>
internal sealed class BuiltInCache<T>
    where T : class
{
    private readonly Dictionary<string, T> _readings = [];
    private readonly Lock _lock = new();

    /// <param name="key">Names the file, and all else that the reading depends on.</param>
    public T Get(string key, Func<T> read)
    {
        lock (_lock)
        {
            if (!_readings.TryGetValue(key, out var reading))
                _readings[key] = reading = read();
            return reading;
        }
    }
}
