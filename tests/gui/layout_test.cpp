#include "tests/gui/accessibility.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"
#include "translations/translations.h"
#include "ui/shell/palette_entries.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

namespace meshdeck::test {

/// Opens every page of the demo, and the dialogs that it offers, as on a screen of 1280×720.
class LayoutTest : public QObject {
    Q_OBJECT

    /// With `MESHDECK_SCREENSHOTS` set to a folder, each page and dialog is saved there in both themes, to be looked
    /// at.
    static void keepPicture(QWidget& widget, QString name)
    {
        const QString folder = qEnvironmentVariable("MESHDECK_SCREENSHOTS");
        if (folder.isEmpty())
            return;
        const QString path = folder + '/' + name.replace(QRegularExpression(R"(\W+)"), "-");
        for (const auto& [theme, ending] :
             {std::pair(ui::Theme::Light, "-light.png"), {ui::Theme::Dark, "-dark.png"}}) {
            ui::applyTheme(theme);
            QTest::qWait(400);
            widget.grab().save(path + ending);
        }
    }

    static QStringList clippedIn(const QWidget& top)
    {
        QStringList problems;
        for (const QPushButton* button : top.findChildren<QPushButton*>()) {
            if (button->isVisible() && button->width() < button->sizeHint().width())
                problems << QString("“%1” is clipped").arg(button->text());
        }
        return problems;
    }

    static QStringList faultsOf(QDialog& dialog)
    {
        QStringList problems = clippedIn(dialog);
        const QString title = "“" + dialog.windowTitle() + "” ";
        if (dialog.width() > 1280 || dialog.height() > 690) // The rest is for the title bar.
            problems << title + QString("has %1x%2").arg(dialog.width()).arg(dialog.height());
        if (dialog.width() < dialog.layout()->minimumSize().width() ||
            dialog.height() < dialog.layout()->minimumHeightForWidth(dialog.width()))
            problems << title + "is smaller than its content";
        if (!dialog.inherits("meshdeck::ui::Dialog") && !dialog.inherits("meshdeck::ui::RolloutWizard"))
            problems << title + "has another style";
        const auto isField = [](const QLineEdit* line) {
            return line->isVisible() && line->isEnabled() && !line->isReadOnly();
        };
        const QWidget* focus = dialog.focusWidget();
        if (std::ranges::any_of(dialog.findChildren<QLineEdit*>(), isField) &&
            (!focus || focus->inherits("QAbstractButton")))
            problems << title + "opens without the focus in a field";
        if (!isAccessible(dialog))
            problems << title + "is not accessible";
        return problems;
    }

    /// Opens each dialog that the palette offers on this page. Gives what is wrong with them, and counts them.
    static QStringList faultsOfDialogs(const GuiFixture& gui, ui::Page& page, const QString& language, int& opened)
    {
        QTimer dismissFileDialogs;
        connect(&dismissFileDialogs, &QTimer::timeout, [] {
            if (auto* chooser = qobject_cast<QFileDialog*>(QApplication::activeModalWidget()))
                chooser->reject();
        });
        dismissFileDialogs.start(20);
        QStringList problems;
        for (const ui::PaletteEntry& entry : ui::consoleEntries(gui.window(), {&page}, gui.console().navigator())) {
            if (!entry.title.endsWith("…"))
                continue;
            entry.open();
            if (!QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }, 300))
                continue;
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            QTest::qWait(30);
            keepPicture(*dialog, language + "-dialog-" + page.objectName() + '-' + entry.title);
            problems << faultsOf(*dialog);
            dialog->reject();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            ++opened;
        }
        return problems;
    }

private Q_SLOTS:
    void endsALabelThatDoesNotFitWithAnEllipsis()
    {
        const QString text = "A street light at the far end of Mill Lane";
        const QSize room(120, 30);
        const auto pictureOf = [room](QLabel& label) {
            label.setFixedSize(room);
            return label.grab().toImage();
        };
        const std::unique_ptr<QLabel> ours(ui::label(text));
        QLabel cut(text);
        QLabel elided(ours->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
        QVERIFY(pictureOf(*ours) != pictureOf(cut));
        QCOMPARE(pictureOf(*ours), pictureOf(elided));
    }

    void cleanup()
    {
        qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        saveLanguage({});
        installTranslations();
    }

    void fitsEachPageAndDialog_data()
    {
        QTest::addColumn<QString>("language");
        for (const Language& language : languages)
            QTest::newRow(language.code) << QString(language.code);
    }

    void fitsEachPageAndDialog()
    {
        QFETCH(const QString, language);
        saveLanguage(language);
        installTranslations();
        const GuiFixture gui;
        ui::applyTheme(language == "de" ? ui::Theme::Dark : ui::Theme::Light);
        gui.console().openDemo();
        QStringList problems;
        int dialogs = 0;
        for (ui::Page* page : gui.window().findChildren<ui::Page*>()) {
            gui.window().showPage(page->objectName());
            QTRY_VERIFY_WITH_TIMEOUT(page->hasData(), 240'000);
            if (gui.table()) {
                gui.table()->selectRow(0);
                QTRY_VERIFY(!gui.text("deviceTitle").isEmpty());
            }
            QCoreApplication::processEvents();
            keepPicture(gui.window(), language + "-page-" + page->objectName());
            const QSize least = page->minimumSizeHint() + gui.window().size() - page->size();
            if (least.width() > 1280 || least.height() > 720)
                problems << QString("%1 needs %2x%3").arg(page->objectName()).arg(least.width()).arg(least.height());
            problems << clippedIn(*page) << faultsOfDialogs(gui, *page, language, dialogs);
        }
        QCOMPARE_GE(dialogs, 30);
        QVERIFY2(problems.isEmpty(), qPrintable('\n' + problems.join('\n')));
    }
};

MESHDECK_TEST(LayoutTest)

} // namespace meshdeck::test

#include "layout_test.moc"
