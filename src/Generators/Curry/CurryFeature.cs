using Functional.Generators.Attributes;
using Functional.Generators.Declarations;
using Functional.Generators.Text;

namespace Functional.Generators.Curry;

/// <summary>Joins the steps of <c>[Curry]</c>.</summary>
internal static class CurryFeature
{
    public static IncrementalValuesProvider<GeneratedFile> Files(IncrementalGeneratorInitializationContext context) =>
        DeclarationStage.Files(context, KnownAttribute.Curry, CurryCheck.Obstacle, CurryReader.Read, CurryWriter.Write);
}
