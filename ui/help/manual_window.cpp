#include "ui/help/manual_window.h"

#include "models/base/result.h"
#include "ui/help/manual.h"
#include "ui/help/manual_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

constexpr const char* manualWindowName = "manual";

class ManualWindow final : public QWidget {
public:
    explicit ManualWindow(QWidget* parent) : QWidget(parent, Qt::Window)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName(manualWindowName);
        setWindowTitle(Text::tr("Meshdeck manual"));
        resize(1100, 680);
        QWidget* side = widgetOf(column({m_search, m_contents}));
        side->setFixedWidth(264);
        setLayout(row({side, m_view}, space::m));
        layout()->setContentsMargins(space::m, space::m, space::m, space::m);
        m_search->setClearButtonEnabled(true);
        m_contents->setSelectionMode(QAbstractItemView::SingleSelection);
        m_contents->setPlaceholder(Text::tr("No page has that text."));
        addAction(Text::tr("Close"), Qt::Key_Escape, this, &QWidget::close);
        addAction(Text::tr("Search"), QKeySequence::Find, m_search, qOverload<>(&QWidget::setFocus));
        listPages();

        connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::listPages);
        connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
        connect(m_view, &ManualView::pageChanged, this, &ManualWindow::markPage);
        connect(m_contents->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ManualWindow::openChosen);
    }

private:
    void listPages()
    {
        std::vector<views::Fact> sections;
        for (const ManualEntry& entry : manualContents()) {
            if (!manualText(entry.file).simplified().contains(m_search->text().simplified(), Qt::CaseInsensitive))
                continue;
            if (sections.empty() || sections.back().cells.front() != entry.section)
                sections.push_back({{entry.section}});
            sections.back().children.push_back({{entry.title}});
        }
        m_contents->selectionModel()->clear();
        m_contents->setFacts(sections);
        markPage();
    }

    void markPage()
    {
        const auto entry = std::ranges::find(manualContents(), m_view->file(), &ManualEntry::file);
        if (entry == manualContents().end())
            return;
        const QAbstractItemModel& model = *m_contents->model();
        for (const QModelIndex& found :
             model.match(model.index(0, 0), Qt::DisplayRole, entry->title, 1, Qt::MatchExactly | Qt::MatchRecursive))
            m_contents->choose(found);
    }

    void openChosen(const QModelIndex& chosen)
    {
        const auto entry = std::ranges::find(manualContents(), chosen.data().toString(), &ManualEntry::title);
        if (entry == manualContents().end() || entry->file == m_view->file())
            return;
        m_view->showPage(entry->file);
        findNext();
    }

    void findNext()
    {
        if (m_search->text().isEmpty() || m_view->find(m_search->text()))
            return;
        m_view->moveCursor(QTextCursor::Start);
        m_view->find(m_search->text());
    }

    QLineEdit* m_search = lineEdit("manualSearch", {}, Text::tr("Search the manual"));
    FactView* m_contents = new FactView(FactView::Shape::Sections, {QString()}, "manualContents");
    ManualView* m_view = new ManualView;
};

} // namespace

void showManual(QWidget* parent, const QString& link)
{
    auto* window = parent->findChild<QWidget*>(manualWindowName, Qt::FindDirectChildrenOnly);
    if (!window)
        window = new ManualWindow(parent);
    window->show();
    window->raise();
    window->activateWindow();
    auto* view = window->findChild<ManualView*>();
    view->showPage(link);
    view->setFocus();
}

} // namespace meshdeck::ui
