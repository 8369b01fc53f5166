using Functional.Generators.Attributes;
using Functional.Generators.Curry;
using Functional.Generators.Fuse;
using Functional.Generators.TailRec;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Functional.Generators.Unfold;

namespace Functional.Generators;

/// <summary>Generates the code behind <c>[Unfold]</c>, <c>[Curry]</c>, <c>[TailRec]</c> and <c>[Fuse]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class FunctionalGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.RegisterPostInitializationOutput(AttributeSource.AddTo);

        IncrementalValuesProvider<GeneratedFile>[] declarations =
        [
            UnfoldFeature.Files(context),
            CurryFeature.Files(context),
        ];
        foreach (var files in declarations)
        {
            context.RegisterSourceOutput(files, GeneratedFile.AddTo);
        }

        // [Fuse] comes first: it replaces expressions, which [TailRec] then copies into its loop.
        ITwinFeature[] twinFeatures =
        [
            new FuseFeature(),
            new TailRecFeature(),
        ];
        var twins = TwinStage.Files(context, declarations, twinFeatures);
        context.RegisterImplementationSourceOutput(twins, GeneratedFile.AddTo);
        SkippedAnalyzers.Register(context, [.. declarations, twins]);
    }
}
