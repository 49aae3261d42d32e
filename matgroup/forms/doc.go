// Package forms handles the symplectic, unitary and orthogonal forms that
// matrix groups preserve, exactly or up to scalars.
//
// The product of two row vectors is B(u,v) = u·Gram·v̄ᵀ, where the bar is the
// involution of the field for a unitary form and the identity otherwise. An
// orthogonal form is a quadratic form Q in every characteristic, and B is its
// polar form Q(u+v) - Q(u) - Q(v). A matrix g is a similarity with multiplier τ
// if it multiplies the form by τ, and an isometry if τ = 1.
//
// A standard basis is e₁, …, eₙ, then up to two vectors that span an anisotropic
// space, then fₙ, …, f₁, with B(eᵢ,fᵢ) = 1. See [Standard].
package forms
