using System.Collections;

namespace Tailsim.Estimators;

/// <summary>
/// Names something that estimators share on a sample, such as ρ̂, a fit or a chosen k. Declare one as a static field.
/// A sample's entries last until it is loaded again, and are the same at every given threshold, so a key must hold all that a value
/// depends on.
/// </summary>
internal sealed class SharedTable<TKey, TValue>
    where TKey : notnull
{
    public Dictionary<TKey, TValue> Of(RankedSample sample)
    {
        Dictionary<object, IDictionary> tables = sample.Original.SharedTables;
        if (!tables.TryGetValue(this, out IDictionary? entries))
        {
            entries = new Dictionary<TKey, TValue>();
            tables[this] = entries;
        }

        return (Dictionary<TKey, TValue>)entries;
    }
}
