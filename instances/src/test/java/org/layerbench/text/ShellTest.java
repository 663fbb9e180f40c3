package org.layerbench.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ShellTest {
  @Test
  void splitsAtSpacesOutsideQuotesAndExpandsNothing() {
    assertThat(Shell.split(" run 'my file' a\"b c\" '' C:\\x $HOME; * "))
        .containsExactly("run", "my file", "ab c", "", "C:\\x", "$HOME;", "*");
    assertThatThrownBy(() -> Shell.split("run 'my file")).hasMessageContaining("unclosed quote");
  }

  @Test
  void quotesWhatAShellWouldRead() {
    assertThat(Shell.quote("a/b-1.json")).isEqualTo("a/b-1.json");
    assertThat(Shell.quote("it's $x")).isEqualTo("'it'\\''s $x'");
  }
}
