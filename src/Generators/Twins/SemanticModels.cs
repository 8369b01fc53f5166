namespace Functional.Generators.Twins;

/// <summary>One semantic model for each file, since a model remembers what it has bound. It is for one thread at a time.</summary>
internal sealed class SemanticModels(Compilation compilation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    public SemanticModel this[SyntaxTree tree] => _models.TryGetValue(tree, out var model) ? model : _models[tree] = compilation.GetSemanticModel(tree);
}
