module.exports = ({ key }) => `CommonJS ${key}`
