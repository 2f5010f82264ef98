#pragma once

#include "models/api/watch.pb.h"
#include "models/views/mesh_layout.h"

#include <QWidget>

namespace meshdeck::ui {

/// Draws a PAN as a tree. The wheel zooms, a drag pans, and a double click folds a subtree.
class MeshView : public QWidget {
    Q_OBJECT

public:
    MeshView();

    void setMesh(const api::GetMesh::Reply& mesh);
    void setByQuality(bool byQuality);
    /// Marks the nodes whose EID or name holds the text, and says how many.
    int search(const QString& text);
    /// Selects the next of them, unfolding what hides it.
    void selectNextMatch();
    void select(const QString& eid);
    void toggleSelected();
    void zoomBy(double factor, std::optional<QPointF> around = {});
    void fit();

    [[nodiscard]] const api::GetMesh::Reply& mesh() const { return m_mesh; }
    [[nodiscard]] const views::MeshLayout& layout() const { return m_layout; }
    /// -1 for none.
    [[nodiscard]] int selected() const { return m_selected; }
    [[nodiscard]] api::Device::State lookOf(int node) const;
    [[nodiscard]] QPointF pointOf(int node) const;

Q_SIGNALS:
    void selectionChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void selectNode(int node);
    [[nodiscard]] const views::MeshLayout::Spot& spot(int node) const
    {
        return m_layout.spots[static_cast<std::size_t>(node)];
    }
    [[nodiscard]] double scale() const;
    [[nodiscard]] QPointF origin() const;
    [[nodiscard]] int nodeAt(QPointF point) const;
    [[nodiscard]] std::optional<QLineF> linkOf(int node) const;
    void paintLinks(QPainter& painter) const;
    void paintNodes(QPainter& painter) const;
    void paintName(QPainter& painter, int node) const;

    api::GetMesh::Reply m_mesh;
    views::MeshLayout m_layout;
    QSet<QString> m_collapsed;
    QString m_selectedEid;
    QString m_search;
    std::vector<int> m_matches;
    int m_selected = -1;
    int m_pointed = -1;
    bool m_byQuality = false;
    double m_zoom = 1;
    QPointF m_pan;
    QPointF m_dragFrom;
};

} // namespace meshdeck::ui
