/** Plug-ins that let PIT try a random sample of mutants, all in one JVM. */
package org.rigel.mutation;
