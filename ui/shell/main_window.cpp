#include "ui/shell/main_window.h"

#include "ui/shell/service_banner.h"
#include "ui/shell/status_bar.h"
#include "ui/widgets/icons.h"

#include "models/api/service.pb.h"
#include "models/views/live_query.h"
#include "ui/help/help_dialogs.h"
#include "ui/help/manual.h"
#include "ui/help/manual_window.h"
#include "ui/shell/command_palette.h"
#include "ui/shell/search_field.h"
#include <QButtonGroup>
#include <QCloseEvent>
#include <QGraphicsOpacityEffect>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QStackedWidget>
#include <QWindow>

namespace meshdeck::ui {

MainWindow::MainWindow(api::Client& client, Navigator& navigator, const std::vector<PageSection>& sections)
    : m_entries(new QButtonGroup(this)), m_pages(new QStackedWidget), m_title(label({}, "title")),
      m_stale(label({}, "error")), m_search(new SearchField), m_banner(new ServiceBanner(client, navigator))
{
    setWindowTitle("Meshdeck");
    setWindowIcon(icon("meshdeck"));
    for (const PageSection& section : sections) {
        for (Page* page : section.pages)
            m_pages->addWidget(page);
    }
    QVBoxLayout* content = column({makeTopBar(client, navigator), m_banner, m_pages}, space::m);
    content->setContentsMargins(space::xl, space::l, space::xl, space::l);
    content->setStretch(2, 1);
    setCentralWidget(widgetOf(row({makeSidebar(sections), widgetOf(content)}, 0)));
    setStatusBar(new StatusBar(client));
    resize(1280, 800);
    restoreGeometry(QSettings().value("window/geometry").toByteArray());

    addAction(tr("Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    connect(&navigator, &Navigator::showPage, this, &MainWindow::showPage);
    connectSearch(navigator);
    m_stale->setObjectName("stale");
    m_stale->hide();
    views::LiveQuery::start<api::GetStatus>(
        client, {.atLeast = 1s}, this, [] { return api::GetStatus(); },
        [this](const auto&, const auto& status) {
            markStale(!status || (status->has_member() && !status->has_leader()));
        });

    present(*pages().front());
    m_pages->setFocus();
}

QWidget* MainWindow::makeSidebar(const std::vector<PageSection>& sections)
{
    QLabel* logo = label();
    logo->setPixmap(icon("meshdeck").pixmap({26, 26}, devicePixelRatioF()));
    QHBoxLayout* brand = row({logo, label("Meshdeck", "heading"), nullptr});
    brand->setContentsMargins(space::s, space::xs, 0, 0);
    QVBoxLayout* layout = column({widgetOf(brand)}, 2);
    layout->setContentsMargins(space::m, space::l, space::m, space::m);
    for (const PageSection& section : sections) {
        if (section.title.isEmpty()) {
            layout->addStretch();
        } else {
            QLabel* title = label(section.title, "muted");
            title->setContentsMargins(space::s, space::m, 0, 2);
            layout->addWidget(title);
        }
        for (Page* page : section.pages)
            layout->addWidget(makeEntry(page));
    }
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setLayout(layout);
    sidebar->setFixedWidth(176);
    return sidebar;
}

QWidget* MainWindow::makeEntry(Page* page)
{
    const int position = m_pages->indexOf(page);
    QPushButton* entry = button(' ' + page->windowTitle(), qPrintable("nav-" + page->objectName()));
    entry->setIcon(icon(page->objectName()));
    entry->setIconSize({18, 18});
    entry->setCheckable(true);
    // The keys of the number row in turn; the last page has the usual one for settings.
    const QString key = position + 1 == m_pages->count() ? "," : QString(R"(1234567890-=[]\;)").mid(position, 1);
    entry->setShortcut(QKeySequence("Ctrl+" + key));
    entry->setToolTip(entry->shortcut().toString(QKeySequence::NativeText));
    connect(entry, &QPushButton::clicked, this, [this, page] { showPage(page->objectName()); });
    QLabel* badge = label({}, "badge");
    entry->setLayout(row({nullptr, badge}));
    entry->layout()->setContentsMargins(0, space::xs, space::s, space::xs);
    badge->hide();
    connect(page, &Page::badgeChanged, badge,
            [badge](int count) { setOrHide(badge, count > 0 ? QString::number(count) : QString()); });
    m_entries->addButton(entry, position);
    return entry;
}

QAction* MainWindow::addCommand(const char* name, const QString& picture, const QString& text, const QKeySequence& keys,
                                const std::function<void()>& act)
{
    QAction* action = makeAction(this, name, picture, text, act);
    action->setShortcut(keys);
    if (!keys.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
    addAction(action);
    return action;
}

QWidget* MainWindow::makeTopBar(api::Client& client, Navigator& navigator)
{
    m_back =
        addCommand("goBack", "back", tr("Back"), Qt::ALT | Qt::Key_Left, [this] { returnTo(m_history.back(place())); });
    m_forward = addCommand("goForward", "forward", tr("Forward"), Qt::ALT | Qt::Key_Right,
                           [this] { returnTo(m_history.forward(place())); });
    QAction* palette =
        addCommand("openPalette", "palette", tr("Find anything"), Qt::CTRL | Qt::Key_K,
                   [this, &client, &navigator] { (new CommandPalette(client, navigator, pages(), this))->open(); });
    QSizePolicy keepsHeight = m_search->sizePolicy();
    keepsHeight.setRetainSizeWhenHidden(true);
    m_search->setSizePolicy(keepsHeight);
    return widgetOf(row({widgetOf(row({toolButton(m_back), toolButton(m_forward)}, 0)), m_title, m_stale, nullptr,
                         m_search, widgetOf(row({toolButton(palette), makeHelpButton()}, 0))},
                        space::m));
}

QWidget* MainWindow::makeHelpButton()
{
    auto* menu = new QMenu(this);
    menu->addActions({addCommand("pageHelp", "help", tr("Help for this page"), Qt::Key_F1,
                                 [this] { showManual(this, manualFileFor(currentPage().objectName())); }),
                      addCommand("tutorial", {}, tr("Tutorial"), {}, [this] { showManual(this, "tutorial.md"); }),
                      addCommand("glossary", {}, tr("Glossary"), {}, [this] { showManual(this, "glossary.md"); }),
                      addCommand("shortcuts", {}, tr("Keyboard shortcuts"), Qt::CTRL | Qt::Key_Slash,
                                 [this] { openShortcutsDialog(this, pages()); }),
                      addCommand("about", {}, tr("About Meshdeck"), {}, [this] { openAboutDialog(this); })});
    QToolButton* help = toolButton(new QAction(icon("help"), tr("Help"), this));
    help->setObjectName("help");
    help->setMenu(menu);
    help->setPopupMode(QToolButton::InstantPopup);
    return help;
}

void MainWindow::connectSearch(Navigator& navigator)
{
    const auto showResults = [this] {
        if (!currentPage().isSearchable())
            showPage("devices");
    };
    connect(m_search, &SearchField::filterChanged, &navigator, &Navigator::searched);
    connect(m_search, &QLineEdit::textEdited, this, showResults);
    connect(m_search, &QLineEdit::returnPressed, this, [this, showResults] {
        showResults();
        currentPage().enterResults();
    });
    connect(&navigator, &Navigator::search, m_search, &SearchField::setFilter);
    connect(&navigator, &Navigator::showDevices, this, [this](const QString& filter) {
        if (currentPage().objectName() != "devices" || filter != m_search->filter())
            noteLeaving();
        m_search->setFilter(filter);
        present(*pageNamed("devices"));
    });
    addAction(tr("Search"), QKeySequence::Find, this, [this] {
        QLineEdit* field = currentPage().ownSearch() ? currentPage().ownSearch() : m_search;
        field->setFocus();
        field->selectAll();
    });
}

QList<Page*> MainWindow::pages() const
{
    QList<Page*> all;
    for (int position = 0; position < m_pages->count(); ++position)
        all << static_cast<Page*>(m_pages->widget(position));
    return all;
}

Page* MainWindow::pageNamed(const QString& name) const
{
    return m_pages->findChild<Page*>(name, Qt::FindDirectChildrenOnly);
}

Place MainWindow::place() const
{
    const Page& page = currentPage();
    return {page.objectName(), page.isSearchable() ? m_search->filter() : QString(), page.subject()};
}

void MainWindow::noteLeaving()
{
    if (isVisible()) // The page that the program starts on has none before it.
        m_history.leave(place());
}

void MainWindow::returnTo(const Place& earlier)
{
    Page& page = *pageNamed(earlier.page);
    if (page.isSearchable())
        m_search->setFilter(earlier.filter);
    present(page);
    if (earlier.subject)
        page.showSubject(*earlier.subject);
}

bool MainWindow::showPage(const QString& name)
{
    Page* page = pageNamed(name);
    if (!page)
        return false;
    if (page != &currentPage())
        noteLeaving();
    present(*page);
    return true;
}

void MainWindow::present(Page& page)
{
    const bool hasFocusOnPage = &page != &currentPage() && m_pages->isAncestorOf(focusWidget());
    m_pages->setCurrentWidget(&page);
    m_entries->button(m_pages->currentIndex())->setChecked(true);
    m_title->setText(page.windowTitle());
    // Qt would hand the focus to the page's first button, which the next Space would press.
    if (hasFocusOnPage || (page.ownSearch() && focusWidget() == m_search))
        page.setFocus();
    m_search->setApplies(page.isSearchable());
    m_search->setHidden(page.ownSearch() != nullptr);
    m_back->setEnabled(m_history.canGoBack());
    m_forward->setEnabled(m_history.canGoForward());
}

Page& MainWindow::currentPage() const
{
    return *static_cast<Page*>(m_pages->currentWidget());
}

void MainWindow::showFailure(const QString& why, const QString& verb)
{
    m_banner->showFailure(why, verb);
}

void MainWindow::markStale(bool isStale)
{
    if (!isStale)
        m_lastLive = QTime::currentTime();
    const bool showsOldData = isStale && m_lastLive;
    setOrHide(m_stale, showsOldData ? tr("Stale: as of %1").arg(m_lastLive->toString()) : QString());
    if (showsOldData != (m_pages->graphicsEffect() != nullptr)) {
        auto* fading = showsOldData ? new QGraphicsOpacityEffect : nullptr;
        if (fading)
            fading->setOpacity(0.5);
        m_pages->setGraphicsEffect(fading);
    }
}

void MainWindow::showEvent(QShowEvent* event)
{
    windowHandle()->installEventFilter(this);
    QMainWindow::showEvent(event);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::MouseButtonPress) {
        const Qt::MouseButton pressed = static_cast<QMouseEvent*>(event)->button();
        if (pressed == Qt::BackButton || pressed == Qt::ForwardButton) {
            if (QAction* move = pressed == Qt::BackButton ? m_back : m_forward; move->isEnabled())
                move->trigger();
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (mayClose && !mayClose()) {
        event->ignore();
        return;
    }
    QSettings().setValue("window/geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace meshdeck::ui
