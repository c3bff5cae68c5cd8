"""Writes the files of NumPy and SciPy into the current folder. BinaryFileTests holds the same matrices."""
import numpy as np
import scipy.io
import scipy.sparse as sp

A = np.array([[4, 0, 1, 0, 0, 7], [0, 5, 0, 0, 2, 0], [3, 0, 6, 0, 0, 0], [0, 9, 0, 8, 0, 1]])
REAL = A / 10
COMPLEX = REAL - 1j * A[::-1]

np.savez("real_savez.npz", REAL)
np.savez_compressed("real_among_others.npz", title="a test", n=4, y=np.ones(4), b=np.ones((4, 1)), X=np.asfortranarray(REAL),
                    settings={"a": 1}, records=np.zeros((2, 2), "f8,i4"))
np.savez_compressed("complex_savez.npz", Z=COMPLEX)
np.savez("several.npz", K=REAL, M=np.eye(3), v=np.ones(3))
for form in "csr", "csc", "coo", "dia":
    sp.save_npz(f"real_{form}_matrix.npz", sp.coo_matrix(REAL).asformat(form))
    sp.save_npz(f"complex_{form}_array.npz", sp.coo_array(COMPLEX).asformat(form), compressed=False)
sp.save_npz("real_bsr_matrix.npz", sp.bsr_matrix(REAL, blocksize=(2, 3)))
for name, a in ("bsr", sp.bsr_array(REAL, blocksize=(2, 3))), ("dia", sp.dia_array(REAL)):
    a.data = np.asfortranarray(a.data)
    sp.save_npz(f"real_{name}_fortran.npz", a)
wide = sp.csr_array(A.astype(np.int16))
wide.indices, wide.indptr = wide.indices.astype(np.int64), wide.indptr.astype(np.int64)
sp.save_npz("whole_csr_int64.npz", wide)
# Later versions of SciPy mark the array classes with one more entry.
np.savez("real_csr_marked.npz", **np.load("real_csr_matrix.npz"), _is_array=True)
rows, columns = (np.tile(index, 2) for index in A.nonzero())
for name, values in ("real", REAL[rows, columns] / 2), ("logical", np.ones(len(rows), bool)):
    sp.save_npz(f"{name}_coo_repeated.npz", sp.coo_array((values, (rows, columns)), A.shape))

# The padding is set here, since what NumPy leaves in it differs from run to run.
padded = REAL.astype(np.longdouble)
padded.view(np.uint8).reshape(-1, 16)[:, 10:] = np.random.default_rng(1).integers(0, 256, (A.size, 6))
np.save("real_longdouble.npy", padded)

STACK = np.arange(24).reshape(2, 3, 4)
np.save("stack.npy", STACK.astype(float))
np.save("stack_fortran.npy", np.asfortranarray(STACK.astype(">f4")))
np.savez_compressed("stack.npz", J=STACK, t=np.ones(2))

scipy.io.savemat("real_scipy.mat", {"title": "a test", "n": 4, "A": REAL, "b": np.ones(4), "c": np.array([np.eye(2), "x"], object)})
scipy.io.savemat("complex_scipy_sparse.mat", {"A": sp.csc_matrix(COMPLEX)}, do_compression=True)
scipy.io.savemat("logical_scipy_sparse.mat", {"A": sp.csc_matrix(A != 0)})
scipy.io.savemat("version4_scipy.mat", {"A": REAL}, format="4")
scipy.io.hb_write("harwell_boeing.rua", sp.csc_matrix(REAL[:, :4]))
