package refpeek.pages.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import org.junit.jupiter.api.Test;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Memory;

class SpareFrameTest extends ChromiumTest {
  private void awaitSpare() {
    until("document.querySelector('html > .sp-spare')");
  }

  @Test
  void aFrameIsKeptReadyAndServesOnePeekOnly() {
    show("", PEARS);
    page.dispatchEvent("#link", "touchstart");
    page.waitForCondition(() -> page.frames().size() == 2);
    Frame spare = page.frames().get(1);
    peek("#link");
    assertThat(spare.locator("body").textContent()).contains("Pears");
    page.evaluate("refpeek.close()");
    page.waitForCondition(spare::isDetached);
    awaitSpare();
    page.evaluate("refpeek.destroy()");
    assertThat(page.locator(".sp-spare").count()).isZero();
  }

  @Test
  void usedOnesAreLetGo() {
    show("", PEARS);
    Memory memory = new Memory(page);
    int documents = memory.after(1, "#link").documents();
    memory.after(1, "#link");
    assertThat(memory.after(1, "#link").documents()).isLessThanOrEqualTo(documents);
  }
}
