using Functional.Generators.Attributes;
using Functional.Generators.Declarations;
using Functional.Generators.Text;

namespace Functional.Generators.Unfold;

/// <summary>Joins the steps of <c>[Unfold]</c>.</summary>
internal static class UnfoldFeature
{
    public static IncrementalValuesProvider<GeneratedFile> Files(IncrementalGeneratorInitializationContext context) =>
        DeclarationStage.Files(context, KnownAttribute.Unfold, UnfoldCheck.Obstacle, UnfoldReader.Read, UnfoldWriter.Write);
}
