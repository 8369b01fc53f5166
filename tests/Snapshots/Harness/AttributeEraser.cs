using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Functional.Snapshots.Harness;

internal static class AttributeEraser
{
    /// <summary>Overwrites each list of only <c>TailRec</c> and <c>Fuse</c> with spaces, so that nothing else moves.</summary>
    public static string EraseTwinAttributes(string source)
    {
        var text = source.ToCharArray();
        foreach (var list in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<AttributeListSyntax>())
        {
            if (list.Attributes.Any(IsTwinAttribute))
            {
                Assert.True(list.Attributes.All(IsTwinAttribute), $"Give the other attributes of {list} their own brackets.");
                Array.Fill(text, ' ', list.SpanStart, list.Span.Length);
            }
        }

        return new string(text);
    }

    private static bool IsTwinAttribute(AttributeSyntax attribute) =>
        attribute.Name.GetLastToken().ValueText is "TailRec" or "Fuse" or "TailRecAttribute" or "FuseAttribute";
}
