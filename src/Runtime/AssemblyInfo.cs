[assembly: CLSCompliant(true)]

// The tiles and runs on the stack are written before they are read, and clearing them would cost more than a small matrix.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
