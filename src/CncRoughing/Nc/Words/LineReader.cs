using System.Text;
using CncRoughing.Diagnostics;
using CncRoughing.Formats;

namespace CncRoughing.Nc;

/// <summary>Gives a program's lines from any place in it, one byte a character, through a window of fixed size.</summary>
internal sealed class LineReader : IDisposable
{
    private const int Kilobyte = 1024;
    private const int Window = 64 * Kilobyte;

    // How much of the window is kept before the place that a jump leads to, for the next jump back.
    private const int LookBack = Window / 4;

    private const int LongestEnding = 3;
    private const byte Cr = (byte)'\r';
    private const byte Lf = (byte)'\n';

    private readonly string _name;
    private readonly Stream _stream;
    private readonly Action<double>? _onProgress;
    private readonly byte[] _window;
    private readonly int _byteOrderMark;

    // The bytes of a character in the file, and which of them is the lowest.
    private readonly int _width;
    private readonly int _lowByte;

    private long _windowStart;
    private int _length;
    private bool _reachesEnd;

    public LineReader(ProgramText text)
    {
        _name = text.Name;
        _stream = text.Open();
        _onProgress = text.OnProgress;
        Span<byte> sample = stackalloc byte[Kilobyte];
        (var encoding, _byteOrderMark) = TextEncoding.Detect(sample[..Read(0, sample)], isWhole: false);
        _width = encoding switch
        {
            UnicodeEncoding => 2,
            UTF32Encoding => 4,
            _ => 1,
        };
        _lowByte = encoding.CodePage == Encoding.BigEndianUnicode.CodePage ? 1 : 0;
        _window = GC.AllocateUninitializedArray<byte>(Window * _width);
    }

    /// <summary>The line from an offset to its end, or false when the text is over.</summary>
    /// <param name="ending">How many characters end the line.</param>
    public bool TryRead(TapePosition from, out ReadOnlySpan<byte> line, out int ending)
    {
        if (from.Offset < _windowStart || from.Offset > _windowStart + _length)
            Fill(Math.Max(0, from.Offset - LookBack));
        for (var isFresh = false; ; isFresh = true)
        {
            var rest = _window.AsSpan(0, _length)[(int)(from.Offset - _windowStart)..];
            var end = rest.IndexOfAny(Lf, Cr);
            if (_reachesEnd || (end >= 0 && end + LongestEnding <= rest.Length))
            {
                line = end < 0 ? rest : rest[..end];
                // Punched tape left its mark on both: CR CR LF and LF CR CR are one ending.
                ending = rest[line.Length..] switch
                {
                    [] => 0,
                    [Cr, Cr, Lf, ..] or [Lf, Cr, Cr, ..] => LongestEnding,
                    [Cr, Lf, ..] => 2,
                    _ => 1,
                };
                return rest.Length > 0;
            }

            if (isFresh)
                throw new InputException(AlarmMessages.NcLineTooLong(Window / Kilobyte), Place.In(_name, from.Line));
            Fill(from.Offset);
        }
    }

    public void Dispose() => _stream.Dispose();

    private void Fill(long offset)
    {
        _windowStart = offset;
        _length = Read(_byteOrderMark + (offset * _width), _window) / _width;
        _reachesEnd = _length < Window;
        _onProgress?.Invoke(offset * _width / (double)Math.Max(1, _stream.Length));
        if (_width > 1)
            Narrow();
    }

    // A character that does not fit a byte becomes one that no control reads.
    private void Narrow()
    {
        for (var i = 0; i < _length; i++)
        {
            var low = _window[(i * _width) + _lowByte];
            var high = _window[(i * _width) + 1 - _lowByte];
            _window[i] = high == 0 ? low : byte.MaxValue;
        }
    }

    private int Read(long position, Span<byte> bytes)
    {
        try
        {
            _stream.Position = position;
            return _stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }
        catch (IOException)
        {
            throw new InputException(AlarmMessages.NcFileUnreadable, Place.In(_name));
        }
    }
}
