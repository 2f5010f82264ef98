#include "ui/shell/main_window.h"

#include "ui/shell/service_banner.h"
#include "ui/shell/status_bar.h"
#include "ui/widgets/icons.h"

#include "models/api/service.pb.h"
#include "models/views/device_columns.h"
#include "models/views/live_query.h"
#include <QButtonGroup>
#include <QGraphicsOpacityEffect>
#include <QLineEdit>
#include <QSettings>
#include <QStackedWidget>
#include <QWhatsThis>

namespace meshdeck::ui {

MainWindow::MainWindow(api::Client& client, Navigator& navigator, const std::vector<PageSection>& sections)
    : m_entries(new QButtonGroup(this)), m_pages(new QStackedWidget), m_title(label({}, "title")),
      m_stale(label({}, "error")), m_search(new QLineEdit), m_banner(new ServiceBanner(client, navigator))
{
    setWindowTitle("Meshdeck");
    setWindowIcon(icon("meshdeck"));
    for (const PageSection& section : sections) {
        for (Page* page : section.pages)
            m_pages->addWidget(page);
    }
    QVBoxLayout* content = column({makeTopBar(navigator), m_banner, m_pages}, space::m);
    content->setContentsMargins(space::xl, space::l, space::xl, space::l);
    content->setStretch(2, 1);
    setCentralWidget(widgetOf(row({makeSidebar(sections), widgetOf(content)}, 0)));
    setStatusBar(new StatusBar(client));
    resize(1280, 800);
    restoreGeometry(QSettings().value("window/geometry").toByteArray());

    addAction(tr("Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    connect(&navigator, &Navigator::showPage, this, &MainWindow::showPage);
    connect(&navigator, &Navigator::showDevices, this, [this](const QString& filter) {
        m_search->setText(filter);
        showPage("devices");
    });
    m_stale->setObjectName("stale");
    m_stale->hide();
    views::LiveQuery::start<api::GetStatus>(
        client, {.atLeast = 1s}, this, [] { return api::GetStatus(); },
        [this](const auto&, const auto& status) {
            markStale(!status || (status->has_member() && !status->has_leader()));
        });

    showPage(m_pages->widget(0)->objectName());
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

QWidget* MainWindow::makeTopBar(Navigator& navigator)
{
    m_search->setObjectName("search");
    m_search->setAccessibleName(tr("Search or filter devices"));
    m_search->setPlaceholderText(tr("Search devices, or filter: state:down firmware<6.9"));
    m_search->setFixedWidth(440);
    m_search->addAction(icon("search"), QLineEdit::LeadingPosition);
    QAction* help = m_search->addAction(icon("help"), QLineEdit::TrailingPosition);
    QAction* clear = m_search->addAction(icon("close"), QLineEdit::TrailingPosition);
    help->setText(tr("How to write a filter"));
    clear->setText(tr("Clear"));
    clear->setShortcut(Qt::Key_Escape);
    clear->setShortcutContext(Qt::WidgetShortcut);
    clear->setVisible(false);

    connect(clear, &QAction::triggered, m_search, &QLineEdit::clear);
    connect(help, &QAction::triggered, this, [this] {
        QWhatsThis::showText(
            m_search->mapToGlobal(m_search->rect().center() + QPoint(0, space::l)),
            tr("<p>A word finds an EID, name, address or serial. All terms must hold.</p><table cellspacing=4>"
               "<tr><td><code>state:down,registering</code></td><td>a comma is “or”</td></tr>"
               "<tr><td><code>-label:lab</code></td><td>a minus negates</td></tr>"
               "<tr><td><code>firmware&lt;6.9</code></td><td>versions compare by number</td></tr>"
               "<tr><td><code>seen&gt;2h</code></td><td>silent for longer than that</td></tr>"
               "<tr><td><code>name:\"Main St*\"</code></td><td>quotes and wildcards</td></tr></table>"
               "<p>Fields: %1.</p>")
                .arg(views::filterFields().join(", ")),
            this);
    });
    const auto showResults = [this] {
        if (!currentPage().isSearchable())
            showPage("devices");
    };
    connect(&navigator, &Navigator::search, m_search, &QLineEdit::setText);
    connect(m_search, &QLineEdit::textEdited, this, showResults);
    connect(m_search, &QLineEdit::returnPressed, this, [this, showResults] {
        showResults();
        currentPage().setFocus();
    });
    connect(m_search, &QLineEdit::textChanged, this, [&navigator, clear](const QString& text) {
        clear->setVisible(!text.isEmpty());
        Q_EMIT navigator.searched(text);
    });
    addAction(tr("Search"), QKeySequence::Find, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    return widgetOf(row({m_title, m_stale, nullptr, m_search}, space::m));
}

bool MainWindow::showPage(const QString& name)
{
    auto* page = m_pages->findChild<Page*>(name, Qt::FindDirectChildrenOnly);
    if (!page)
        return false;
    m_pages->setCurrentWidget(page);
    m_entries->button(m_pages->currentIndex())->setChecked(true);
    m_title->setText(page->windowTitle());
    return true;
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

void MainWindow::closeEvent(QCloseEvent* event)
{
    QSettings().setValue("window/geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace meshdeck::ui
