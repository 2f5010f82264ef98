#include "ui/shell/command_palette.h"

#include "models/base/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <ranges>

namespace meshdeck::ui {

CommandPalette::CommandPalette(api::Client& client, Navigator& navigator, const QList<Page*>& pages, QWidget* window)
    : Dialog(tr("Find anything"), window),
      m_text(lineEdit("paletteText", {}, tr("A page, action, device, PAN or setting"))),
      m_list(new FactView(FactView::Shape::Table, {tr("Name"), tr("Kind")}, "paletteList"))
{
    resize(680, 460);
    body().addWidget(m_text);
    body().addWidget(m_list, 1);
    body().addWidget(label(tr("↑ and ↓ choose, Enter opens, Esc closes."), "muted"));
    m_list->setHeaderHidden(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->header()->setSectionResizeMode(QHeaderView::Fixed);
    m_list->header()->resizeSection(0, 380);
    m_list->setPlaceholder(tr("Nothing matches."));

    addEntries(consoleEntries(*window, pages, navigator));
    addEntries(manualEntries(*window));
    const auto addReply = [this, &navigator](const auto& reply) {
        if (reply)
            addEntries(entriesOf(*reply, navigator));
    };
    client.call(api::DescribeSettings(), this, addReply);
    client.call(api::ListPans(), this, addReply);
    followDevices(client, navigator);
    connect(m_list, &QAbstractItemView::clicked, this, &CommandPalette::openChosen);
    connect(m_text, &QLineEdit::returnPressed, this, [this] {
        m_opensWhenFound = !m_hasTitleMatch && m_awaitsDevices;
        if (!m_opensWhenFound)
            openChosen();
    });
}

void CommandPalette::addEntries(const PaletteEntries& entries)
{
    m_entries.insert(m_entries.end(), entries.begin(), entries.end());
    showMatches();
}

void CommandPalette::followDevices(api::Client& client, Navigator& navigator)
{
    const auto request = [this]() -> std::optional<api::ListDevices> {
        api::ListDevices made;
        made.set_filter(m_text->text().trimmed().toStdString());
        made.set_sort_field("match");
        made.set_limit(8);
        return made.filter().empty() ? std::nullopt : std::optional(made);
    };
    const auto take = [this, &navigator](const api::ListDevices& asked, const Result<api::ListDevices::Reply>& reply) {
        const QString filter = toText(asked.filter());
        if (filter != m_text->text().trimmed())
            return;
        m_awaitsDevices = false;
        m_devices = reply ? entriesOf(*reply, navigator) : PaletteEntries();
        if (reply && reply->matching() > m_devices.size())
            m_devices.push_back({tr("List all %Ln device(s) that match", nullptr, static_cast<int>(reply->matching())),
                                 tr("Devices"),
                                 {},
                                 [&navigator, filter] { Q_EMIT navigator.showDevices(filter); }});
        showMatches();
        if (m_opensWhenFound)
            openChosen();
    };
    views::LiveQuery* query = views::LiveQuery::start<api::ListDevices>(client, {}, this, request, take);
    connect(m_text, &QLineEdit::textChanged, this, [this, query] {
        m_devices.clear();
        m_awaitsDevices = true;
        m_opensWhenFound = false;
        m_list->selectionModel()->clear();
        showMatches();
        query->refresh();
    });
}

void CommandPalette::showMatches()
{
    constexpr std::size_t mostOfAKind = 30;
    const PaletteMatches found = matching(m_entries, m_text->text());
    m_hasTitleMatch = !found.byTitle.empty();
    m_shown.clear();
    for (const PaletteEntries& part : {found.byTitle, m_devices, found.byKeywords})
        std::ranges::copy(part | std::views::take(mostOfAKind), std::back_inserter(m_shown));
    std::vector<views::Fact> rows;
    rows.reserve(m_shown.size());
    for (const PaletteEntry& entry : m_shown)
        rows.push_back({{entry.title, entry.kind}});
    m_list->setFacts(rows);
    if (!m_list->currentIndex().isValid())
        m_list->choose(m_list->model()->index(0, 0));
}

void CommandPalette::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Down && event->key() != Qt::Key_Up) {
        Dialog::keyPressEvent(event);
        return;
    }
    const int position = m_list->currentIndex().row() + (event->key() == Qt::Key_Down ? 1 : -1);
    if (const QModelIndex next = m_list->model()->index(position, 0); next.isValid())
        m_list->choose(next);
}

void CommandPalette::openChosen()
{
    if (!m_list->currentIndex().isValid())
        return;
    // Later, so that the palette has gone before the entry opens a dialog or moves the focus.
    QTimer::singleShot(0, parent(), m_shown.at(static_cast<std::size_t>(m_list->currentIndex().row())).open);
    accept();
}

} // namespace meshdeck::ui
