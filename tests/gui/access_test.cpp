#include "tests/gui/accessibility.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"
#include "translations/translations.h"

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

    void fitsASmallScreenInEachLanguage()
    {
        QStringList problems;
        for (const Language& language : languages) {
            saveLanguage(language.code);
            installTranslations();
            const GuiFixture gui;
            gui.console().openDemo();
            for (const ui::Page* page : gui.window().findChildren<ui::Page*>()) {
                gui.window().showPage(page->objectName());
                QTRY_VERIFY_WITH_TIMEOUT(page->hasData(), 120'000);
                QCoreApplication::processEvents();
                const QSize least = page->minimumSizeHint() + gui.window().size() - page->size();
                if (least.width() > 1280 || least.height() > 720)
                    problems << QString("%1 in %2 needs %3x%4")
                                    .arg(page->objectName(), language.code)
                                    .arg(least.width())
                                    .arg(least.height());
                for (const QPushButton* button : page->findChildren<QPushButton*>()) {
                    if (button->isVisible() && button->width() < button->sizeHint().width())
                        problems << QString("“%1” is clipped").arg(button->text());
                }
            }
            qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        }
        saveLanguage({});
        installTranslations();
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
