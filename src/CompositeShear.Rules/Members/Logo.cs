using System.Buffers.Binary;

namespace CompositeShear.Rules;

/// <summary>A firm's logo: a PNG or JPEG picture, and its size in pixels.</summary>
internal sealed record Logo(string MediaType, string Base64, int Width, int Height)
{
    public const int MostBytes = 200 * 1024;

    private const string Scheme = "data:";

    /// <summary>The picture as text, which a member file and a web page can both hold.</summary>
    public string DataUri => $"{Scheme}{MediaType};base64,{Base64}";

    /// <param name="logo">A picture file in the member file's folder or below it, or the picture itself as a data URI.</param>
    /// <exception cref="InputException">It cannot be read, is too large, or is no PNG or JPEG.</exception>
    public static Logo Read(Located logo)
    {
        var bytes = logo.Value.StartsWith(Scheme, StringComparison.Ordinal) ? Decode(logo) : Load(logo);
        if (bytes.Length > MostBytes)
        {
            throw TooLarge(logo);
        }

        var isPng = bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];
        var (width, height) = isPng ? SizeOfPng(bytes) : SizeOfJpeg(bytes);
        return width > 0 && height > 0
            ? new Logo(isPng ? "image/png" : "image/jpeg", Convert.ToBase64String(bytes), width, height)
            : throw new InputException("The logo is not a PNG or JPEG picture. Save it as one.", logo.At);
    }

    private static InputException TooLarge(Located logo) =>
        new($"The logo is larger than the limit of {MostBytes / 1024} KB. Save it about 600 pixels wide.", logo.At);

    private static byte[] Decode(Located logo)
    {
        var text = logo.Value[(logo.Value.IndexOf(',', StringComparison.Ordinal) + 1)..];
        var bytes = new byte[text.Length];
        return Convert.TryFromBase64String(text, bytes, out var length) ? bytes[..length] : [];
    }

    /// <summary>A member file may come from anyone, so it reaches no file outside its own folder.</summary>
    private static byte[] Load(Located logo)
    {
        var parts = logo.Value.Split('/', '\\');
        var isInside = parts.All(part => part is not ("" or "..") && !part.AsSpan().ContainsAny(':', '\0'));
        if (!isInside || PackagedText.IsBeingRead || !File.Exists(logo.At.File))
        {
            throw new InputException(
                "The logo must be in the same folder as the saved member file, or in a subfolder. Copy it there, and name it as in logo: logo.png.",
                logo.At
            );
        }

        var file = new FileInfo(Path.Join([Path.GetDirectoryName(logo.At.File), .. parts]));
        if (!file.Exists)
        {
            throw new InputException(
                $"There is no logo '{Spelling.Shorten(logo.Value)}' beside the member file. Check its name.",
                logo.At
            );
        }

        return file.Length > MostBytes ? throw TooLarge(logo) : TextFile.ReadBytes(file.FullName, SizeLimits.YamlBytes);
    }

    private static (int Width, int Height) SizeOfPng(ReadOnlySpan<byte> png) =>
        png.Length < 24
            ? default
            : (BinaryPrimitives.ReadInt32BigEndian(png[16..]), BinaryPrimitives.ReadInt32BigEndian(png[20..]));

    /// <summary>Each segment has a marker and a length. The one that starts a frame gives the height and then the width.</summary>
    private static (int Width, int Height) SizeOfJpeg(ReadOnlySpan<byte> jpeg)
    {
        var rest = jpeg is [0xFF, 0xD8, ..] ? jpeg[2..] : [];
        while (rest is [0xFF, var marker, ..] && rest.Length >= 9)
        {
            if (marker is 0xC0 or 0xC1 or 0xC2)
            {
                return (
                    BinaryPrimitives.ReadUInt16BigEndian(rest[7..]),
                    BinaryPrimitives.ReadUInt16BigEndian(rest[5..])
                );
            }

            rest = rest[Math.Min(rest.Length, 2 + BinaryPrimitives.ReadUInt16BigEndian(rest[2..]))..];
        }

        return default;
    }
}
