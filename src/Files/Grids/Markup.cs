using System.Xml;
using System.Xml.Linq;

namespace GasStandards.Files.Grids;

/// <summary>Reads XML by local names, since the versions of a format differ only in their namespaces.</summary>
internal static class Markup
{
    /// <summary>Stops at the start of each element. It may be read whole with <see cref="Load"/>.</summary>
    public static IEnumerable<XmlReader> Elements(Func<Stream> open, bool closes = true)
    {
        using var xml = XmlReader.Create(open(), new XmlReaderSettings { CloseInput = closes });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The rows of one sheet, in a format that has all its sheets in one file.</summary>
    public static IEnumerable<XElement> Rows(this IEnumerable<XmlReader> elements, string sheet, int index, string row)
    {
        int current = -1;
        foreach (var xml in elements.TakeWhile(_ => current <= index))
        {
            current += xml.LocalName == sheet ? 1 : 0;
            if (current == index && xml.LocalName == row)
            {
                yield return xml.Load();
            }
        }
    }

    public static XElement Load(this XmlReader xml)
    {
        using var subtree = xml.ReadSubtree();
        return XElement.Load(subtree);
    }

    public static IEnumerable<XElement> Children(this XElement element, string name) =>
        element.Elements().Where(child => child.Name.LocalName == name);

    public static string? Text(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(found => found.Name.LocalName == attribute)?.Value;

    public static int? Integer(this XElement element, string attribute) =>
        int.TryParse(element.Text(attribute), out int number) ? number : null;
}
