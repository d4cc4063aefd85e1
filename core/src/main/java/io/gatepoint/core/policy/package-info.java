/** What users write as text: policy properties and norms, checked against the providers found. */
@NullMarked
package io.gatepoint.core.policy;

import org.jspecify.annotations.NullMarked;
