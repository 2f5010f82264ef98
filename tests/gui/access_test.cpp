#include "tests/gui/accessibility.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AccessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesEveryControlAndReachesItWithTheTabKey()
    {
        const GuiFixture gui;
        QTRY_VERIFY(!gui.address().isEmpty());
        QVERIFY(isAccessible(gui.window()));
    }

    void tabsThroughEachPageInReadingOrder()
    {
        const GuiFixture gui;
        gui.console().openDemo();
        QStringList problems;
        int seen = 0;
        for (const ui::Page* page : gui.window().findChildren<ui::Page*>()) {
            gui.window().showPage(page->objectName());
            QTRY_VERIFY_WITH_TIMEOUT(page->hasData(), 120'000);
            QCoreApplication::processEvents();
            QVERIFY(isAccessible(*page));
            QRect before;
            for (QWidget* control = gui.window().nextInFocusChain(); control != &gui.window();
                 control = control->nextInFocusChain()) {
                if (!isControl(*control) || !control->isVisible() || !page->isAncestorOf(control))
                    continue;
                // The next one is further down, or in a column further right.
                const QRect place(control->mapTo(page, QPoint()), control->size());
                if (place.top() <= before.bottom() && place.right() < before.right() && place.left() < before.left())
                    problems << placeOf(control);
                before = place;
                ++seen;
            }
        }
        QVERIFY(seen > 80);
        QVERIFY2(problems.isEmpty(), qPrintable('\n' + problems.join('\n')));
    }

    void opensEachPageWithAShortcut()
    {
        const GuiFixture gui;
        QVERIFY(QTest::qWaitForWindowActive(&gui.window()));
        for (const ui::Page* page : gui.window().findChildren<ui::Page*>()) {
            QTest::keySequence(&gui.window(), gui.find<QPushButton>("nav-" + page->objectName())->shortcut());
            QTRY_VERIFY(page->isVisible());
        }
    }
};

MESHDECK_TEST(AccessTest)

} // namespace meshdeck::test

#include "access_test.moc"
