namespace TraceBounds.Spectra.Counts;

/// <summary>Draws its conclusion from a factorisation of a band, which keeps no factor.</summary>
internal interface IPivotWatcher<TReals>
{
    /// <summary>Is asked after each few columns, with the number of the next one.</summary>
    bool GoesOn(int column);

    void SeePivot(TReals pivot);

    /// <summary>An entry u of the column of a pivot d, with its multiplier −u/d.</summary>
    void SeeTerm(TReals multiplier, TReals entry);
}
