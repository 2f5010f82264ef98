#include "ui/traffic/packet_pane.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"
#include <QLabel>

namespace meshdeck::ui {

PacketPane::PacketPane()
    : m_tree(new FactView(FactView::Shape::Tree, {tr("Field"), tr("Value")}, "fields")), m_hex(new HexView),
      m_caption(label({}, "muted"))
{
    auto* fields = new Card;
    fields->body()->setContentsMargins(space::xs, space::s, space::xs, space::s);
    fields->body()->addWidget(m_tree);
    auto* bytes = new Card;
    bytes->body()->setContentsMargins(space::s, space::s, space::s, space::s);
    bytes->body()->setSpacing(space::xs);
    bytes->body()->addWidget(m_caption);
    bytes->body()->addWidget(m_hex);
    bytes->setFixedWidth(576);
    m_tree->setAccessibleName(tr("The packet's fields"));
    setLayout(row({fields, bytes}, space::m));
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentChanged, this, &PacketPane::showBytesOf);
    connect(m_hex, &HexView::byteClicked, this, &PacketPane::chooseFieldAt);
}

void PacketPane::setPacket(const traffic::Record& record, const traffic::Keys& keys)
{
    m_record = record;
    m_rows = dissect(record, keys);
    views::Fact root;
    for (const traffic::FieldRow& field : m_rows) {
        views::Fact* parent = &root;
        for (int depth = 0; depth < field.depth; ++depth)
            parent = &parent->children.back();
        parent->children.push_back({{field.name, field.value}});
    }
    m_indexes.clear();
    m_tree->setFacts(root.children);
    m_tree->expandAll();
    for (QModelIndex index = m_tree->model()->index(0, 0); index.isValid(); index = m_tree->indexBelow(index))
        m_indexes.emplace_back(index);
    m_tree->expandToDepth(0);
    showBytesOf(m_tree->currentIndex());
}

void PacketPane::showBytesOf(const QModelIndex& index)
{
    const auto place = static_cast<std::size_t>(
        std::ranges::find(m_indexes, QPersistentModelIndex(index.siblingAtColumn(0))) - m_indexes.begin());
    const traffic::FieldRow field =
        place < m_indexes.size() ? m_rows.at(place) : traffic::FieldRow{.isInMessage = false};
    m_showsMessage = field.isInMessage || !m_record.schc;
    const Bytes& bytes = m_showsMessage ? m_record.message() : m_record.bytes;
    m_caption->setText(m_record.schc && m_showsMessage
                           ? tr("Decompressed, %Ln byte(s)", nullptr, static_cast<int>(bytes.size()))
                           : tr("The datagram, %Ln byte(s)", nullptr, static_cast<int>(bytes.size())));
    m_hex->setBytes(bytes);
    m_hex->mark(field.offset, field.size);
}

void PacketPane::chooseFieldAt(std::size_t offset)
{
    std::optional<std::size_t> narrowest;
    for (std::size_t place = 0; place < m_indexes.size(); ++place) {
        const traffic::FieldRow& field = m_rows[place];
        if (field.isInMessage == m_showsMessage && offset >= field.offset && offset < field.offset + field.size &&
            (!narrowest || field.size < m_rows[*narrowest].size))
            narrowest = place;
    }
    if (narrowest) {
        m_tree->choose(m_indexes[*narrowest]);
        m_tree->scrollTo(m_indexes[*narrowest]);
    }
}

} // namespace meshdeck::ui
