#pragma once

#include <QAbstractButton>

namespace meshdeck::ui {

/// A number of devices, as a link to the list of them.
class CountLink : public QAbstractButton {
public:
    CountLink();

    /// `share` is from 0 to 1.
    void setCount(std::uint32_t count, double share);
    [[nodiscard]] std::uint32_t count() const { return m_count; }

protected:
    [[nodiscard]] bool isLit() const { return underMouse() || hasFocus(); }
    void paintShare(QPainter& painter, const QRectF& track, const QColor& color) const;

private:
    std::uint32_t m_count = 0;
    double m_share = 0;
};

/// A large one, for a state.
class CountTile final : public CountLink {
public:
    CountTile(const QString& title, const QIcon& mark, std::function<QColor()> color);
    [[nodiscard]] QSize sizeHint() const override { return {140, 96}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::function<QColor()> m_color;
};

/// One line of a bar chart.
class CountBar final : public CountLink {
public:
    void setCaption(const QString& name, const QString& detail);
    [[nodiscard]] QSize sizeHint() const override { return {200, 36}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_name;
    QString m_detail;
};

} // namespace meshdeck::ui
