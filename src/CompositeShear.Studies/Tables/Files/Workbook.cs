using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>A worksheet, and its part of the file.</summary>
internal sealed record WorkbookSheet(string Name, bool IsVisible, ZipArchiveEntry Part);

/// <summary>What the sheets of an XLSX file share: their names, their text and their number formats.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly ZipArchive _zip;
    private readonly string _name;
    private readonly List<NumberFormat> _formats = [];
    private readonly char[] _chunk = new char[4096];
    private readonly StringBuilder _text = new();
    private bool _countsFrom1904;

    private Workbook(Stream stream, string name)
    {
        _zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        _name = name;
    }

    public List<WorkbookSheet> Sheets { get; } = [];

    public List<string> Strings { get; } = [];

    /// <summary>True if the workbook says that its formulas' results are not current. Programs that cannot calculate store 0 and say so.</summary>
    public bool NeedsCalculation { get; private set; }

    /// <summary>Reads everything but the sheets' cells.</summary>
    public static Workbook Read(Stream stream, string name)
    {
        var book = new Workbook(stream, name);
        book.RefuseOtherFiles();
        var main = book.Relations("").First(relation => relation.Type == "officeDocument").Part;
        var relations = book.Relations(main);
        book.ReadSheets(main, relations);
        book.ReadFormats(relations.Find(relation => relation.Type == "styles")?.Part);
        book.ReadStrings(relations.Find(relation => relation.Type == "sharedStrings")?.Part);
        return book;
    }

    /// <summary>True if an attribute of the current element is set.</summary>
    public static bool IsOn(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    /// <summary>A number as its style shows it: as it is, as a date or a percentage, or with a unit.</summary>
    public SheetCell Show(string number, string? style)
    {
        var format = int.TryParse(style, CultureInfo.InvariantCulture, out var index)
            ? _formats.ElementAtOrDefault(index)
            : null;
        return (format ?? NumberFormat.Plain).Show(number, _countsFrom1904);
    }

    /// <summary>Reads the text of a cell or a shared string, as far as the limit on a row.</summary>
    /// <param name="part">The part, at the element.</param>
    /// <param name="formula">Null if there is no formula. For an array formula, the range that it fills; otherwise empty.</param>
    public string ReadText(XmlPart part, out string? formula)
    {
        var xml = part.Xml;
        var depth = xml.Depth;
        var isValue = false;
        var isPhonetic = false;
        formula = null;
        _text.Clear();
        for (var open = !xml.IsEmptyElement; open && part.Next() && xml.Depth > depth; )
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isValue = opens && xml.LocalName is "v" or "t";
                isPhonetic = xml.LocalName == "rPh" ? opens : isPhonetic;
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                {
                    formula = xml.GetAttribute("t") == "array" ? xml.GetAttribute("ref") ?? "" : "";
                }
            }
            else if (isValue && !isPhonetic)
            {
                AppendValue(xml);
            }
        }

        return _text.ToString();
    }

    public void Dispose() => _zip.Dispose();

    private void AppendValue(XmlReader xml)
    {
        while (xml.ReadValueChunk(_chunk, 0, _chunk.Length) is > 0 and var count)
        {
            if (_text.Append(_chunk, 0, count).Length > TableLimits.LineLength)
            {
                throw new InputException(TableLimits.LongLine, new Location(_name));
            }
        }
    }

    private void RefuseOtherFiles()
    {
        if (_zip.Entries.Sum(entry => (double)entry.Length) > TableLimits.WorkbookBytes)
        {
            throw TooLarge();
        }

        (string Part, string Message)[] others =
        [
            ("content.xml", "This is an OpenDocument file (.ods), which is not read. Save it as XLSX or CSV."),
            ("xl/workbook.bin", "This is a binary workbook (.xlsb), which is not read. Save it as XLSX or CSV."),
            ("Index/Document.iwa", "This is a Numbers file, which is not read. Export it as XLSX or CSV."),
            (
                "word/document.xml",
                "This is a Word document. Copy its table to a workbook, and save that as XLSX or CSV."
            ),
        ];
        foreach (var (part, message) in others)
        {
            if (_zip.GetEntry(part) is not null)
            {
                throw new InputException(message, new Location(_name));
            }
        }

        if (!_zip.Entries.Any(entry => entry.FullName.EndsWith(".rels", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException("This is a ZIP archive. Unpack it, and name the table.", new Location(_name));
        }
    }

    private void ReadSheets(string part, List<Relation> relations)
    {
        foreach (var xml in Elements(part))
        {
            if (xml.LocalName == "workbookPr")
            {
                _countsFrom1904 |= IsOn(xml, "date1904");
            }
            else if (xml.LocalName == "calcPr")
            {
                var savedWithoutCalculating =
                    xml.GetAttribute("calcMode") == "manual" && xml.GetAttribute("calcOnSave") is "0" or "false";
                var wasInterrupted = xml.GetAttribute("calcCompleted") is "0" or "false";
                NeedsCalculation = IsOn(xml, "fullCalcOnLoad") || savedWithoutCalculating || wasInterrupted;
            }
            else if (xml.LocalName == "sheet")
            {
                var id = xml.GetAttribute("id", xml.LookupNamespace("r"));
                if (relations.Find(relation => relation.Id == id) is { Type: "worksheet" } sheet)
                {
                    var isVisible = xml.GetAttribute("state") is null or "visible";
                    Sheets.Add(new WorkbookSheet(xml.GetAttribute("name") ?? "", isVisible, Entry(sheet.Part)));
                }
            }
        }
    }

    private void ReadFormats(string? part)
    {
        var custom = new Dictionary<int, NumberFormat>();
        var inCellStyles = false;
        foreach (var xml in Elements(part))
        {
            inCellStyles = xml.Depth == 1 ? xml.LocalName == "cellXfs" : inCellStyles;
            var id = int.TryParse(xml.GetAttribute("numFmtId"), CultureInfo.InvariantCulture, out var given)
                ? given
                : 0;
            if (xml.LocalName == "numFmt")
            {
                custom.TryAdd(id, NumberFormat.Parse(xml.GetAttribute("formatCode") ?? ""));
            }
            else if (xml.LocalName == "xf" && inCellStyles)
            {
                _formats.Add(custom.GetValueOrDefault(id) ?? NumberFormat.BuiltIn(id));
            }
        }
    }

    private void ReadStrings(string? name)
    {
        foreach (var part in Walk(name).Where(part => part.Xml.LocalName == "si"))
        {
            Strings.Add(SheetText.Unescape(ReadText(part, out _)));
        }
    }

    private List<Relation> Relations(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var relations = new List<Relation>();
        foreach (var xml in Elements($"{folder}_rels/{part[folder.Length..]}.rels"))
        {
            if (xml.LocalName == "Relationship")
            {
                var type = (xml.GetAttribute("Type") ?? "").Split('/')[^1];
                var target = xml.GetAttribute("Target") ?? "";
                var path = target.StartsWith('/') ? target[1..] : folder + target;
                relations.Add(new Relation(xml.GetAttribute("Id") ?? "", type, path));
            }
        }

        return relations;
    }

    private ZipArchiveEntry Entry(string part) =>
        _zip.GetEntry(part)
        ?? _zip.Entries.First(entry =>
            entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );

    private IEnumerable<XmlReader> Elements(string? name) => Walk(name).Select(part => part.Xml);

    /// <summary>A part whose content is kept in memory, at each of its elements in turn.</summary>
    private IEnumerable<XmlPart> Walk(string? name)
    {
        if (name is null)
        {
            yield break;
        }

        var entry = Entry(name);
        using var part = entry.Length <= TableLimits.WorkbookHeldBytes ? new XmlPart(entry) : throw TooLarge();
        while (part.Next())
        {
            if (part.Xml.NodeType == XmlNodeType.Element)
            {
                yield return part;
            }
        }
    }

    private InputException TooLarge() =>
        new(
            $"The workbook is too large: uncompressed, it exceeds the limit of {TableLimits.WorkbookBytes >> 20} MB in all, or {TableLimits.WorkbookHeldBytes >> 20} MB of text. Save the sheet as CSV.",
            new Location(_name)
        );

    private sealed record Relation(string Id, string Type, string Part);
}
