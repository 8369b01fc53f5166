using Functional.Generators.Attributes;
using Functional.Generators.Text;

namespace Functional.Generators.Twins;

/// <summary>The second stage: binds the annotated methods against the first stage's declarations, and writes their twins.</summary>
internal static class TwinStage
{
    public const string StepName = "Twins";

    public static IncrementalValuesProvider<GeneratedFile> Files(
        IncrementalGeneratorInitializationContext context,
        IEnumerable<IncrementalValuesProvider<GeneratedFile>> declarations,
        IReadOnlyList<ITwinFeature> features)
    {
        var methods = CollectAll(context, features.Select(feature => context.SyntaxProvider.ForAttributeWithMetadataName(
            feature.Attribute.MetadataName,
            static (node, _) => node is MethodDeclarationSyntax,
            (target, _) => new AnnotatedMethod(feature.Attribute, target.TargetNode))));

        // Lazy, so that only a project with twins parses its declarations a second time, and then only those that changed.
        var declarationTrees = CollectAll(context, declarations.Select(files => files.Combine(context.ParseOptionsProvider)
            .Select(static (input, _) => new Lazy<SyntaxTree>(() => CSharpSyntaxTree.ParseText(input.Left.Text, (CSharpParseOptions)input.Right, input.Left.HintName)))));

        return methods.Combine(declarationTrees).Combine(context.CompilationProvider)
            .SelectMany((input, cancellation) => input.Left.Left.IsEmpty
                ? []
                : Write(input.Left.Left, input.Right.AddSyntaxTrees(input.Left.Right.Select(tree => tree.Value)), features, cancellation))
            .WithTrackingName(StepName);
    }

    public static IncrementalValueProvider<ImmutableArray<T>> CollectAll<T>(IncrementalGeneratorInitializationContext context, IEnumerable<IncrementalValuesProvider<T>> providers) =>
        providers.Aggregate(
            context.ParseOptionsProvider.Select(static (_, _) => ImmutableArray<T>.Empty),
            (all, next) => all.Combine(next.Collect()).Select(static (pair, _) => pair.Left.AddRange(pair.Right)));

    private static ImmutableArray<GeneratedFile> Write(
        ImmutableArray<AnnotatedMethod> methods, Compilation compilation, IReadOnlyList<ITwinFeature> features, CancellationToken cancellation)
    {
        var twins = new Dictionary<string, Twin>();
        var annotated = new List<(KnownAttribute Attribute, Twin Twin)>();
        foreach (var inFile in methods.GroupBy(method => method.Declaration.SyntaxTree))
        {
            var model = compilation.GetSemanticModel(inFile.Key);
            foreach (var method in inFile)
            {
                if (Isolation.Try(() => Read(method, model, cancellation)) is not { } read)
                {
                    continue;
                }

                // A method with both attributes has one twin. Of two half-typed methods with one signature, the first has it.
                if (!twins.TryGetValue(read.Name, out var twin))
                {
                    twins[read.Name] = twin = read;
                }

                annotated.Add((method.Attribute, twin));
            }
        }

        List<Twin> all = [.. annotated.Select(entry => entry.Twin).Distinct()];
        foreach (var feature in features)
        {
            List<Twin> own = [.. annotated.Where(entry => entry.Attribute == feature.Attribute).Select(entry => entry.Twin).Distinct()];
            if (own.Count > 0)
            {
                feature.Rewrite(own, all, cancellation);
            }
        }

        List<Twin> rewritten = [.. all.Where(twin => twin.IsRewritten)];
        var files = rewritten.ToDictionary(twin => twin, twin => Isolation.Try(() => TwinWriter.Write(twin)));
        return [.. files.Values.OfType<GeneratedFile>(), .. InterceptorWriter.Write(rewritten.Where(twin => files[twin] is not null), compilation, cancellation)];
    }

    private static Twin? Read(AnnotatedMethod method, SemanticModel model, CancellationToken cancellation) =>
        model.GetDeclaredSymbol(method.Declaration, cancellation) is IMethodSymbol symbol
        && TwinMethod.Read(method.Attribute, symbol, method.Declaration, model, cancellation).Method is { } read
            ? new Twin(read)
            : null;

    private sealed record AnnotatedMethod(KnownAttribute Attribute, SyntaxNode Declaration);
}
